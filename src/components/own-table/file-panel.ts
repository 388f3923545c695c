// Where a file is dropped, chosen or pasted, and where the reader answers what the file leaves open.
import {html} from "npm:htl";
import type {Candidate, SoundCandidate} from "../../lib/io/mortality/read.js";
import {RATE_UNITS, UNITS} from "../../lib/io/mortality/units.js";
import {backgroundReader} from "./background-reader.js";

export type FileEvent =
  | {readonly chosen: SoundCandidate}
  | {readonly problem: string}
  /** Neither a table nor a fault yet, and why. */
  | {readonly waiting: string};

export interface FilePanel {
  readonly element: HTMLElement;
  load(file: File): void;
  /** Forgets the file, and stops reading it. */
  clear(): void;
}

const TYPING_PAUSE_MS = 400;
/** A text area this full would make the page slow, so a longer paste is read without being shown. */
const MAX_SHOWN_CHARACTERS = 100_000;
const PASTED = "Pasted table";

export function filePanel(notify: (event: FileEvent) => void): FilePanel {
  const reader = backgroundReader();
  const input = html<HTMLInputElement>`<input type="file" />`;
  const cells = html<HTMLTextAreaElement>`<textarea
    rows="3"
    wrap="off"
    spellcheck="false"
    placeholder=${"age\tqx\n30\t0.00187\n31\t0.00196"}
  ></textarea>`;
  const tables = html<HTMLSelectElement>`<select></select>`;
  const tablesField = html`<label class="control" hidden><span class="label">Which table</span>${tables}</label>`;
  const unit = html<HTMLSelectElement>`<select>
    <option>as the file says</option>
    ${UNITS.map((id) => html`<option>${id === "survivors" ? id : RATE_UNITS[id].name}</option>`)}
  </select>`;
  const unitField = html`<label class="control" hidden><span class="label">Unit of the values</span>${unit}</label>`;
  let file: File | undefined;
  let offered: readonly Candidate[] = [];
  let typing: ReturnType<typeof setTimeout> | undefined;

  const choose = (candidate: Candidate): void => notify("table" in candidate ? {chosen: candidate} : candidate);

  function offer(candidates: readonly Candidate[]): void {
    const before = offered[tables.selectedIndex - 1]?.label;
    offered = candidates;
    tables.replaceChildren(new Option("Choose…"), ...candidates.map(({label}) => new Option(label)));
    tables.options[0].disabled = true;
    tables.selectedIndex = 1 + candidates.findIndex(({label}) => label === before);
    tablesField.hidden = candidates.length < 2;
  }

  function read(): void {
    if (!file) return;
    const {name} = file;
    notify({waiting: `Reading ${name}…`});
    element.setAttribute("aria-busy", "true");
    reader.read({file, name, unit: UNITS[unit.selectedIndex - 1]}, (reply) => {
      element.removeAttribute("aria-busy");
      unitField.hidden = false;
      offer("problem" in reply ? [] : reply.candidates);
      if ("problem" in reply) return notify(reply);
      if (offered.length === 1 || tables.selectedIndex > 0)
        return choose(offered[Math.max(0, tables.selectedIndex - 1)]);
      const question = offered.map((candidate) => "table" in candidate && candidate.question).find(Boolean);
      notify({
        waiting: `${question ? `In ${name}, ${question}` : `${name} holds ${offered.length} tables`}. Choose one above.`
      });
      if (name !== PASTED) tables.focus();
    });
  }

  function clear(): void {
    clearTimeout(typing);
    reader.stop();
    element.removeAttribute("aria-busy");
    file = undefined;
    offer([]);
    unit.selectedIndex = 0;
    unitField.hidden = true;
  }

  function load(next: File): void {
    clear();
    file = next;
    read();
  }

  input.onchange = () => {
    const [chosen] = input.files!;
    // Emptied, so that choosing the same file again, once mended, reads it again.
    input.value = "";
    if (chosen) load(chosen);
  };
  cells.oninput = () => {
    clear();
    if (cells.value.trim() === "") return notify({problem: ""});
    notify({waiting: "Reading the cells…"});
    element.setAttribute("aria-busy", "true");
    typing = setTimeout(() => load(new File([cells.value], PASTED)), TYPING_PAUSE_MS);
  };
  cells.onpaste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= MAX_SHOWN_CHARACTERS) return;
    event.preventDefault();
    cells.value = "";
    load(new File([text], PASTED));
  };
  tables.onchange = () => choose(offered[tables.selectedIndex - 1]);
  unit.onchange = read;

  const element = html`<div>
    <div class="sources">
      <label class="drop">
        ${input}<b>Drop a file here, or choose one</b>
        <span>CSV, TSV, aligned text, XLSX or XTbML</span>
      </label>
      <label class="control"><span class="label">Or paste cells: ages, and rates or survivors</span>${cells}</label>
    </div>
    <div class="fields wide">${tablesField}${unitField}</div>
  </div>`;
  return {element, load, clear};
}
