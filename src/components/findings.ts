// The parts of the findings page.
import {html} from "npm:htl";
import {STATUSES, type Figure} from "../lib/audit/figure.js";
import type {Finding} from "../lib/audit/finding.js";
import {decimalsOf} from "../lib/numeric/rounding.js";
import {formatLink} from "../lib/scenario/link.js";
import {dataTable} from "./figures/data-table.js";
import {fixed} from "./format.js";
import {rich} from "./math.js";

function findingSection({id, paper, title, evidence, inference, see}: Finding): HTMLElement {
  const href = `./${see.page}.html${formatLink({anchor: see.anchor, set: see.set})}`;
  const section = html`<section class="finding" id=${id}>
    <h3>${paper}: ${rich(title)}</h3>
    <p>
      ${rich(evidence)} ${inference && html`<span><em>Inferred:</em> ${rich(inference)}</span>`}
      <a href=${href}>${see.set ? "Open the chapter with this set." : "See it in the chapter."}</a>
    </p>
  </section>`;
  // The browser looked for this anchor before it existed.
  if (location.hash === `#${id}`) requestAnimationFrame(() => section.scrollIntoView());
  return section;
}

export function findingsOfKind(findings: readonly Finding[], kind: Finding["kind"]): HTMLElement {
  return html`<div>${findings.filter((finding) => finding.kind === kind).map(findingSection)}</div>`;
}

const statusText = ({status, fitted, input}: Figure): string =>
  `${status}${fitted ? ", fitted" : ""}${input ? ", input" : ""}`;
const place = ({table, row, column}: Figure): string => `${table}. ${row}. ${column}`;

function figureTable(figures: readonly Figure[]): HTMLElement {
  const withDecimals =
    (more: number) =>
    (value: number, {printed}: Figure): string =>
      fixed(value, decimalsOf(printed) + more);
  return dataTable({
    title: `${figures.length} printed ${figures.length === 1 ? "figure" : "figures"}`,
    rows: figures,
    columns: [
      {label: "Paper", value: ({paper}) => paper},
      {label: "Table, row and column", value: place, rich: true},
      {label: "Printed", value: ({printed}) => Number(printed), format: withDecimals(0)},
      {label: "Recomputed", value: ({computed}) => computed, format: withDecimals(1)},
      {label: "Status", value: statusText}
    ]
  });
}

/** Every figure, narrowed to those that hold all the words typed. */
export function figureSearch(figures: readonly Figure[]): HTMLElement {
  const texts = figures.map((figure) =>
    [
      figure.paper,
      place(figure),
      figure.printed,
      fixed(Number(figure.printed), decimalsOf(figure.printed)),
      statusText(figure)
    ]
      .join(" ")
      .toLowerCase()
  );
  const words = html<HTMLInputElement>`<input type="search" placeholder="1943 exact, or 102.73" />`;
  const status = html<HTMLSelectElement>`<select>
    <option value="">any</option>
    ${STATUSES.map((name) => html`<option>${name}</option>`)}
  </select>`;
  const list = html`<div class="figure-list"></div>`;
  function update(): void {
    const wanted = words.value.toLowerCase().split(/\s+/);
    const found = figures.filter(
      (figure, k) => figure.status.startsWith(status.value) && wanted.every((word) => texts[k].includes(word))
    );
    list.replaceChildren(figureTable(found));
  }
  update();
  return html`<div>
    <div class="controls in-text" oninput=${update}>
      <label class="control"><span class="label">Search the figures</span>${words}</label>
      <label class="control"><span class="label">Status</span>${status}</label>
    </div>
    ${list}
  </div>`;
}
