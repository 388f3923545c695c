// A cell's code: plain text at once, and an editor in its place when one is needed.
import {html} from "npm:htl";
import type {Editor, EditorOptions} from "./editor.js";

export interface CodeBox extends Omit<Editor, "focus"> {
  edit(point?: {x: number; y: number}): void;
}

export function codeBox(options: EditorOptions & {onFailure(): void}): CodeBox {
  const text = html`<pre></pre>`;
  const element = html`<div class="code">${text}</div>`;
  let code = options.code;
  let editor: Editor | undefined;

  async function withEditor(use: (editor: Editor) => void): Promise<void> {
    const module = editor ? undefined : await import("./editor.js").catch(options.onFailure);
    if (module && !editor) element.replaceChildren((editor = module.createEditor({...options, code})).element);
    if (editor) use(editor);
  }

  function show(next: string): void {
    code = next;
    if (editor) editor.show(code);
    // A line an element, for the numbers that errors refer to.
    else text.replaceChildren(...code.split("\n").map((line) => html`<span>${`${line}\n`}</span>`));
  }

  const edit: CodeBox["edit"] = (point) => void withEditor((editor) => editor.focus(point));
  // A reader who has dragged over the text wants to copy it.
  text.onclick = ({clientX: x, clientY: y}) => void (getSelection()?.isCollapsed !== false && edit({x, y}));
  show(code);
  return {
    element,
    show,
    edit,
    mark: (line) => (line === undefined ? editor?.mark(line) : void withEditor((editor) => editor.mark(line)))
  };
}
