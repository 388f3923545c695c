// One of a paper's tables: each printed figure with its status, and under it the recomputed value and the difference.
import {html} from "npm:htl";
import {
  countByStatus,
  figuresOf,
  STATUSES,
  type AuditedTable,
  type Figure,
  type FigureStatus
} from "../../lib/audit/figure.js";
import {decimalsOf} from "../../lib/numeric/rounding.js";
import {fixed, rough, signed} from "../format.js";
import {rich} from "../math.js";
import {scrolling} from "./data-table.js";
import {frame} from "./frame.js";

const SIGNS: Readonly<Record<FigureStatus, string>> = {match: "✓", close: "≈", explained: "◆", differs: "✗"};

export function statusSign(status: FigureStatus): HTMLElement {
  return html`<span class="status ${status}" role="img" aria-label=${status} title=${status}>${SIGNS[status]}</span>`;
}

function figureCell(figure: Figure | null, isOwnBasis: boolean): HTMLElement {
  if (!figure) return html`<td></td>`;
  const {printed, status, asDescribed, correction} = figure;
  const decimals = decimalsOf(printed);
  const digits = Math.abs(Number(printed)) >= 10_000 ? decimals : decimals + 1;
  const computed = isOwnBasis ? (asDescribed ?? figure.computed) : figure.computed;
  const asides = [
    !isOwnBasis && asDescribed !== undefined && `as described ${fixed(asDescribed, digits)}`,
    correction && `transcribed ${correction.transcribed}`
  ].filter(Boolean);
  return html`<td class="numeric" data-figure=${figure.id}>
    <div>
      ${printed.startsWith("-") ? "−" : ""}${fixed(Math.abs(Number(printed)), decimals)}${isOwnBasis ? null : statusSign(status)}
    </div>
    <div class="recomputed">${fixed(computed, digits)} (${signed(computed - Number(printed), digits)})</div>
    ${asides.map((aside) => html`<div class="recomputed">${aside}</div>`)}
  </td>`;
}

/** The counts, and the reason behind every status but a plain match. */
function notes(figures: readonly Figure[]): HTMLElement[] {
  const counts = countByStatus(figures);
  const distinct = (texts: (string | undefined)[]): string[] =>
    [...new Set(texts)].filter((text) => text !== undefined);
  const tolerances = distinct(figures.map(({tolerance}) => tolerance?.reason)).map((reason) => {
    const limits = figures.flatMap(({tolerance}) => (tolerance?.reason === reason ? [tolerance.within] : []));
    const [least, most] = [Math.min(...limits), Math.max(...limits)];
    return `Close is within ${least === most ? Number(most.toPrecision(3)) : `${rough(least)} to ${rough(most)}`}: ${reason}.`;
  });
  const fitted = figures.filter((figure) => figure.fitted).length;
  const reasons = [
    ...tolerances,
    ...distinct(figures.map(({reading}) => reading)).map((reading) => `Explained on this reading: ${reading}.`),
    ...distinct(figures.map(({correction}) => correction?.reason)).map(
      (reason) => `Transcription corrected: ${reason}.`
    ),
    ...(fitted > 0 ? [`The ${fitted} fitted figures were used to recover the table, so they confirm nothing.`] : [])
  ];
  const tally = STATUSES.map((status) => html`<span>${statusSign(status)} ${counts[status]} ${status}</span> `);
  return [html`<div class="tally">${tally}</div>`, html`<div>${rich(reasons.join(" "))}</div>`];
}

/** With `ownBasis`, the figures were recomputed on the reader's assumptions, where a status would mean nothing. */
export function auditedTable(
  audited: AuditedTable,
  {ownBasis = false}: {readonly ownBasis?: boolean} = {}
): HTMLElement {
  const {title, unit, keys, columns, rows} = audited.published;
  const table = html`<table class="audit">
    <thead>
      <tr>
        ${keys.map((key) => html`<th scope="col">${rich(key.length === 1 ? `$${key}$` : key)}</th>`)}${columns.map(
          ({label, fitted}) =>
            html`<th scope="col" class="numeric">${rich(label)}${fitted && !ownBasis ? " (fitted)" : ""}</th>`
        )}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ({key}, r) =>
          html`<tr>
            ${key.map((value) => html`<th scope="row">${value}</th>`)}${audited.figures[r].map((figure) => figureCell(figure, ownBasis))}
          </tr>`
      )}
    </tbody>
  </table>`;
  const howToRead = `Printed figures, ${unit}. Under each: ${ownBasis ? "its value on your basis" : "the recomputed value"} (and the difference).`;
  return frame(
    {title},
    html`<div class="table-note">${rich(howToRead)}</div>`,
    scrolling(title, table),
    ownBasis ? undefined : html`<div class="table-note">${notes(figuresOf([audited]))}</div>`
  );
}
