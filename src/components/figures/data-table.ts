import {html} from "npm:htl";
import {fixed} from "../format.js";
import {rich} from "../math.js";
import type {Colour} from "./colours.js";
import {frame, type Framing} from "./frame.js";

export interface Column<Row> {
  /** Text, with TeX between dollar signs. */
  readonly label: string;
  /** Text is shown as it is, unless the column is `rich`. Null leaves the cell blank. */
  value(row: Row): number | string | null;
  /** Decimals of a number; 0 by default. */
  readonly digits?: number;
  readonly colour?: Colour;
  /** Whether the column's text is the book's own, with TeX between dollar signs. */
  readonly rich?: boolean;
}

export interface DataTableOptions<Row> extends Framing {
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** Rows to set in bold, such as totals. */
  emphasise?(row: Row): boolean;
}

/** A table that scrolls by itself, by keyboard too, where the screen is too narrow for it. */
export function scrolling(title: string, table: HTMLElement): HTMLElement {
  return html`<div class="scrolling" tabindex="0" role="group" aria-label=${title.replace(/[$\\{}]/g, "")}>
    ${table}
  </div>`;
}

export function dataTable<Row>({rows, columns, emphasise, ...framing}: DataTableOptions<Row>): HTMLElement {
  const values = rows.map((row) => columns.map((column) => column.value(row)));
  const classes = columns.map(
    ({colour = ""}, k) => `${values.some((row) => typeof row[k] === "number") ? "numeric" : ""} ${colour}`
  );
  const table = html<HTMLTableElement>`<table>
    <thead>
      <tr>
        ${columns.map(({label}, k) => html`<th scope="col" class=${classes[k]}>${rich(label)}</th>`)}
      </tr>
    </thead>
  </table>`;
  const body = table.createTBody();
  rows.forEach((row, r) => {
    const line = body.insertRow();
    if (emphasise?.(row)) line.className = "emphasised";
    values[r].forEach((value, k) => {
      const {digits = 0, rich: isRich} = columns[k];
      const content = typeof value === "number" ? fixed(value, digits) : isRich && value ? rich(value) : (value ?? "");
      Object.assign(line.insertCell(), {className: classes[k]}).append(content);
    });
  });
  return frame(framing, scrolling(framing.title, table));
}
