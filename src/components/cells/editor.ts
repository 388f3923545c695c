// CodeMirror, which loads when a reader first edits a cell. Tab is left unbound, so it moves on to the next control.
import {defaultKeymap, history, historyKeymap} from "@codemirror/commands";
import {javascript} from "@codemirror/lang-javascript";
import {bracketMatching, indentOnInput, syntaxHighlighting} from "@codemirror/language";
import {Compartment, EditorState} from "@codemirror/state";
import {Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers} from "@codemirror/view";
import {classHighlighter} from "@lezer/highlight";

export interface Editor {
  readonly element: HTMLElement;
  /** Replaces the code without announcing it. */
  show(code: string): void;
  /** Marks a line as the place of a fault, until the next edit. Undefined clears the mark. */
  mark(line: number | undefined): void;
  /** Takes the keyboard, with the cursor at a point of the screen if one is given. */
  focus(point?: {x: number; y: number}): void;
}

export interface EditorOptions {
  readonly code: string;
  readonly label: string;
  onEdit(code: string): void;
  onRun(): void;
}

export function createEditor({code, label, onEdit, onRun}: EditorOptions): Editor {
  const marked = new Compartment();
  const runKey = {key: "Mod-Enter", run: () => (onRun(), true)};
  const view = new EditorView({
    doc: code,
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      indentOnInput(),
      bracketMatching(),
      // Classes rather than colours, so that cells.css can follow the page's theme.
      syntaxHighlighting(classHighlighter),
      javascript({typescript: true}),
      keymap.of([runKey, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({"aria-label": label, tabindex: "0"}),
      marked.of([]),
      EditorState.transactionExtender.of(({docChanged}) => (docChanged ? {effects: marked.reconfigure([])} : null)),
      EditorView.updateListener.of(({docChanged, transactions, state}) => {
        if (docChanged && !transactions.every((change) => change.isUserEvent("show"))) onEdit(state.doc.toString());
      })
    ]
  });
  return {
    element: view.dom,
    show: (insert) => view.dispatch({changes: {from: 0, to: view.state.doc.length, insert}, userEvent: "show"}),
    mark(line) {
      const {doc} = view.state;
      const lines = line ? [Decoration.line({class: "faulty"}).range(doc.line(Math.min(line, doc.lines)).from)] : [];
      view.dispatch({effects: marked.reconfigure(EditorView.decorations.of(Decoration.set(lines)))});
    },
    focus(point) {
      if (point) view.dispatch({selection: {anchor: view.posAtCoords(point, false)}});
      view.focus();
    }
  };
}
