// One of a paper's tables: each printed figure with its status, and under it the recomputed value and the difference.
import {html} from "npm:htl";
import type {PublishedColumn} from "../../data/published/types.js";
import {
  countByStatus,
  figuresOf,
  STATUSES,
  type AuditedTable,
  type Figure,
  type FigureStatus
} from "../../lib/audit/figure.js";
import type {ShownNumber} from "../../lib/io/export/sheet.js";
import {decimalsOf} from "../../lib/numeric/rounding.js";
import {significant} from "../../lib/numeric/significant.js";
import type {Grid, GridCell} from "../export/table-file.js";
import {fixed, rough, signed} from "../format.js";
import {rich} from "../math.js";
import {scrolling} from "./data-table.js";
import {frame, tableExports} from "./frame.js";

const SIGNS: Readonly<Record<FigureStatus, string>> = {match: "✓", close: "≈", explained: "◆", differs: "✗"};

export function statusSign(status: FigureStatus): HTMLElement {
  return html`<span class="status ${status}" role="img" aria-label=${status} title=${status}>${SIGNS[status]}</span>`;
}

interface ShownFigure {
  readonly printed: ShownNumber;
  readonly computed: ShownNumber;
  readonly difference: ShownNumber;
  readonly asides: readonly string[];
}

const trueMinus = (printed: number | string): string => String(printed).replace(/^-/, "−");

function shownFigure(figure: Figure, isOwnBasis: boolean): ShownFigure {
  const {printed, asDescribed, correction} = figure;
  const decimals = decimalsOf(printed);
  const digits = Math.abs(Number(printed)) >= 10_000 ? decimals : decimals + 1;
  const computed = isOwnBasis ? (asDescribed ?? figure.computed) : figure.computed;
  const asides = [
    !isOwnBasis && asDescribed !== undefined && `as described ${fixed(asDescribed, digits)}`,
    correction && `transcribed ${trueMinus(correction.transcribed)}`
  ].filter((aside) => typeof aside === "string");
  const [value, difference] = [Number(printed), computed - Number(printed)];
  return {
    printed: {value, text: `${printed.startsWith("-") ? "−" : ""}${fixed(Math.abs(value), decimals)}`},
    computed: {value: computed, text: fixed(computed, digits)},
    difference: {value: difference, text: signed(difference, digits)},
    asides
  };
}

function figureCell(figure: Figure | null, isOwnBasis: boolean): HTMLElement {
  if (!figure) return html`<td></td>`;
  const {printed, computed, difference, asides} = shownFigure(figure, isOwnBasis);
  return html`<td class="numeric" data-figure=${figure.id}>
    <div>${printed.text}${isOwnBasis ? null : statusSign(figure.status)}</div>
    <div class="recomputed">${computed.text} (${difference.text})</div>
    ${asides.map((aside) => html`<div class="recomputed">${aside}</div>`)}
  </td>`;
}

/** The reason behind every status but a plain match. */
function reasonsOf(figures: readonly Figure[]): string[] {
  const distinct = (texts: (string | undefined)[]): string[] =>
    [...new Set(texts)].filter((text) => text !== undefined);
  const tolerances = distinct(figures.map(({tolerance}) => tolerance?.reason)).map((reason) => {
    const limits = figures.flatMap(({tolerance}) => (tolerance?.reason === reason ? [tolerance.within] : []));
    const [least, most] = [Math.min(...limits), Math.max(...limits)];
    const columns = distinct(
      figures.map(({column, tolerance}) => (tolerance?.reason === reason ? `“${column}”` : undefined))
    );
    return `In ${columns.join(", ")}, close is within ${least === most ? significant(most, 3) : `${rough(least)} to ${rough(most)}`}: ${reason}.`;
  });
  const fitted = figures.filter((figure) => figure.fitted).length;
  return [
    ...tolerances,
    ...distinct(figures.map(({reading}) => reading)).map((reading) => `Explained on this reading: ${reading}.`),
    ...distinct(figures.map(({correction}) => correction?.reason)).map(
      (reason) => `Transcription corrected: ${reason}.`
    ),
    ...(fitted > 0 ? [`The ${fitted} fitted figures were used to recover the table, so they confirm nothing.`] : [])
  ];
}

function notes(figures: readonly Figure[]): HTMLElement[] {
  const counts = countByStatus(figures);
  const tally = STATUSES.map((status) => html`<span>${statusSign(status)} ${counts[status]} ${status}</span> `);
  return [html`<div class="tally">${tally}</div>`, html`<div>${rich(reasonsOf(figures).join(" "))}</div>`];
}

const keyLabel = (key: string): string => (key.length === 1 ? `$${key}$` : key);
const keyCell = (key: number | string): GridCell => (typeof key === "number" ? {value: key, text: String(key)} : key);
const columnLabel = ({label, fitted}: PublishedColumn, isOwnBasis: boolean): string =>
  fitted && !isOwnBasis ? `${label} (fitted)` : label;

/** For a spreadsheet: a row for each figure, and one number in a cell. */
function figureByFigure({published, figures}: AuditedTable, isOwnBasis: boolean): Grid {
  const labels = ["Figure", "Printed", "Recomputed", "Difference", "Status", "Remarks"];
  return {
    header: [...published.keys.map((key) => ({rich: keyLabel(key)})), ...labels],
    rows: published.rows.flatMap(({key}, r) =>
      figures[r].flatMap((figure, k) => {
        if (!figure) return [];
        const {printed, computed, difference, asides} = shownFigure(figure, isOwnBasis);
        const name = {rich: columnLabel(published.columns[k], isOwnBasis)};
        const status = isOwnBasis ? null : figure.status;
        return [[...key.map(keyCell), name, printed, computed, difference, status, asides.join("; ")]];
      })
    )
  };
}

/** For print: as in the page, with a row for each line of a cell. */
function asShown({published, figures}: AuditedTable, isOwnBasis: boolean): Grid {
  const linesOf = (figure: Figure | null): GridCell[] => {
    if (!figure) return [];
    const {printed, computed, difference, asides} = shownFigure(figure, isOwnBasis);
    return [
      isOwnBasis ? printed : {...printed, text: `${printed.text} ${SIGNS[figure.status]}`},
      {...computed, text: `${computed.text} (${difference.text})`},
      ...asides
    ];
  };
  const labels = [...published.keys.map(keyLabel), ...published.columns.map((one) => columnLabel(one, isOwnBasis))];
  return {
    header: labels.map((label) => ({rich: label})),
    rows: published.rows.flatMap(({key}, r) => {
      const cells = [...key.map((value) => [keyCell(value)]), ...figures[r].map(linesOf)];
      const height = Math.max(...cells.map(({length}) => length));
      return Array.from({length: height}, (_, line) => cells.map((lines) => lines[line] ?? null));
    })
  };
}

export interface AuditedTableOptions {
  /** Whether the figures were recomputed on the reader's assumptions, where a status would mean nothing. */
  readonly ownBasis?: boolean;
  /** The paper's basis in a few plain words, for exports. */
  readonly paperBasis?: string;
}

export function auditedTable(
  audited: AuditedTable,
  {ownBasis = false, paperBasis}: AuditedTableOptions = {}
): HTMLElement {
  const {paper, title, unit, keys, columns, rows} = audited.published;
  const table = html`<table class="audit ${columns.length === 1 ? "narrow" : ""}">
    <thead>
      <tr>
        ${keys.map((key) => html`<th scope="col">${rich(keyLabel(key))}</th>`)}${columns.map(
          (column) => html`<th scope="col" class="numeric">${rich(columnLabel(column, ownBasis))}</th>`
        )}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ({key}, r) =>
          html`<tr>
            ${key.map((value) => html`<th scope="row">${trueMinus(value)}</th>`)}${audited.figures[r].map((figure) => figureCell(figure, ownBasis))}
          </tr>`
      )}
    </tbody>
  </table>`;
  const howToRead = `Printed figures, ${unit}. Under each: ${ownBasis ? "its value on your basis" : "the recomputed value"} (and the difference).`;
  const basis = ownBasis ? undefined : `that of the ${paper} paper${paperBasis ? `, ${paperBasis}` : ""}`;
  const exports = tableExports({title, basis}, (format) => {
    const reasons = ownBasis ? [] : reasonsOf(figuresOf([audited]));
    const signs = ownBasis ? [] : [`${STATUSES.map((status) => `${SIGNS[status]} ${status}`).join(", ")}.`];
    return format === "LaTeX"
      ? {...asShown(audited, ownBasis), notes: [howToRead, ...signs, ...reasons]}
      : {...figureByFigure(audited, ownBasis), notes: [`Figures are ${unit}.`, ...reasons]};
  });
  return frame(
    {title, exports},
    html`<div class="table-note">${rich(howToRead)}</div>`,
    scrolling(title, table),
    ownBasis ? undefined : html`<div class="table-note">${notes(figuresOf([audited]))}</div>`
  );
}
