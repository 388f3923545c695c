// Runs one built page's cells and writes what they show into <noscript> elements, so that the page can be read
// without JavaScript. Each page needs a process of its own, as its modules share one global `document`.
import {readFileSync, rmSync, writeFileSync} from "node:fs";
import {setTimeout as pause} from "node:timers/promises";
import {pathToFileURL} from "node:url";
import {becomeBrowser} from "./node-browser.js";

const PATIENCE_MS = 120_000;
const PLACEHOLDER = /(?:<observablehq-loading><\/observablehq-loading>)?<!--(:[0-9a-f]{8}(?:-\d+)?:)-->/g;

/** Wraps Framework's `define`, to learn when every cell has run. */
const TRACKER = `
export const waiting = new Set();
const define = (cell) => {
  waiting.add(cell.id);
  defineCell({...cell, async body(...inputs) {
    const value = await cell.body.apply(this, inputs);
    waiting.delete(cell.id);
    return value;
  }});
};`;

async function runCells(file: string, document: Document): Promise<void> {
  const script = document.querySelector('head script[type="module"]')!.textContent;
  const module = `${file}.mjs`;
  writeFileSync(module, script.replace(/import \{define\} (from .*)/, `import {define as defineCell} $1${TRACKER}`));
  const {waiting} = await import(pathToFileURL(module).href).finally(() => rmSync(module));
  const deadline = Date.now() + PATIENCE_MS;
  for (let calm = 0; calm < 3; await pause(30)) {
    const failed = document.querySelector(".observablehq--error");
    if (failed || Date.now() > deadline)
      return console.warn(
        `${file}: part of it will be blank without JavaScript: ${failed?.textContent ?? "a cell never finished"}`
      );
    calm = waiting.size > 0 || document.querySelector('[aria-busy="true"]') ? 0 : calm + 1;
  }
}

/** Writes each control's value into its markup, and disables it: with no script behind it, it could only mislead. */
function freezeControls(document: Document): void {
  for (const input of document.querySelectorAll<HTMLInputElement>("main input")) {
    input.setAttribute("value", input.value);
    input.toggleAttribute("checked", input.checked);
  }
  for (const option of document.querySelectorAll<HTMLOptionElement>("main option"))
    option.toggleAttribute("selected", option.selected);
  for (const area of document.querySelectorAll<HTMLTextAreaElement>("main textarea")) area.textContent = area.value;
  for (const control of document.querySelectorAll("main :is(input, select, textarea, button)"))
    control.setAttribute("disabled", "");
  for (const hidden of document.querySelectorAll("main [hidden], main .observablehq--error, main observablehq-loading"))
    hidden.replaceWith();
}

/** What each cell displayed, as HTML, by the text of the comment that marks its place. */
function outputs(document: Document): Map<string, string> {
  const shown = new Map<string, string>();
  const comments = document.createNodeIterator(document.body, NodeFilter.SHOW_COMMENT);
  for (let comment; (comment = comments.nextNode() as (Comment & {_nodes?: Node[]}) | null);) {
    const holder = document.createElement("div");
    holder.append(...(comment._nodes ?? []).filter((node) => node.isConnected));
    shown.set(comment.data, holder.innerHTML);
  }
  return shown;
}

const [file] = process.argv.slice(2);
const html = readFileSync(file, "utf8");
const document = becomeBrowser(html);
await runCells(file, document);
freezeControls(document);
const shown = outputs(document);
writeFileSync(
  file,
  html.replace(PLACEHOLDER, (place, id) => (shown.get(id) ? `<noscript>${shown.get(id)}</noscript>${place}` : place))
);
// The page's timers and workers would keep the process alive.
process.exit();
