// What a cell's code can show. It is checked and cut to size here, in the worker, so that the page stays quick.
import {InputError} from "../../lib/numeric/input-error.js";
import {isRecord} from "../../lib/scenario/model.js";
import type {Point} from "../figures/line-chart.js";
import {LIMITS, type ChartOutput, type Output, type TableOutput} from "./messages.js";

const MAX_ENTRIES = 50;

export const cut = (text: string, length: number = LIMITS.labelCharacters): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Any value as text, three levels deep. */
export function inspect(value: unknown, depth: number = 0): string {
  if (typeof value === "string") return depth === 0 ? value : JSON.stringify(cut(value));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const isList = Symbol.iterator in value;
  if (!isList && typeof value.toString === "function" && value.toString !== Object.prototype.toString)
    return String(value);
  if (depth === 3) return isList ? "[…]" : "{…}";
  const parts: string[] = [];
  for (const entry of isList ? (value as Iterable<unknown>) : Object.entries(value)) {
    if (parts.length === MAX_ENTRIES) {
      parts.push("…");
      break;
    }
    const [key, inner] = isList ? [undefined, entry] : (entry as [string, unknown]);
    parts.push(`${key === undefined ? "" : `${key}: `}${inspect(inner, depth + 1)}`);
  }
  return isList ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
}

const label = (value: unknown): string => cut(inspect(value));
const isPoint = (point: unknown): point is Point =>
  Array.isArray(point) && Number.isFinite(point[0]) && typeof point[1] === "number";

export class Collector {
  private readonly shown: Output[] = [];
  private readonly notes = new Set<string>();
  private characters = 0;
  private figures = 0;

  get outputs(): Output[] {
    return [...this.shown, ...Array.from(this.notes, (text): Output => ({kind: "note", text}))];
  }

  note(text: string): void {
    this.notes.add(text);
  }

  readonly display = (...values: unknown[]): void => {
    const room = LIMITS.textCharacters - this.characters;
    if (!this.within(this.shown.length + 1, LIMITS.outputs, "outputs")) return;
    const text = room > 0 ? values.map((value) => inspect(value)).join(" ") : "…";
    this.characters += text.length;
    this.within(this.characters, LIMITS.textCharacters, "characters");
    if (room > 0) this.shown.push({kind: "text", text: cut(text, room)});
  };

  readonly displayTable = (rows: unknown, title: unknown = "Table"): void => {
    if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isRecord))
      throw new InputError("displayTable takes a list of rows, such as [{age: 30, premium: 0.02}]");
    const kept = this.first(rows, LIMITS.rows, "rows of a table");
    const keys = this.first([...new Set(kept.flatMap(Object.keys))], LIMITS.columns, "columns of a table");
    const cellOf = (value: unknown): number | string | null =>
      value === undefined || value === null ? null : typeof value === "number" ? value : label(value);
    const cells = kept.map((row) => keys.map((key) => cellOf(row[key])));
    this.addFigure({kind: "table", title: label(title), columns: keys.map(label), rows: cells});
  };

  readonly displayChart = (options: unknown): void => {
    const {title = "Chart", x = "x", y = "y", series} = isRecord(options) ? options : ({} as Record<string, unknown>);
    if (!isRecord(series))
      throw new InputError('displayChart takes {title, x, y, series: {"A name": [[0, 1], [1, 2]]}}');
    const lines = this.first(Object.entries(series), LIMITS.series, "series of a chart").map(([name, points]) => {
      if (!Array.isArray(points) || !points.every(isPoint))
        throw new InputError(`the series “${label(name)}” must be a list of [x, y] pairs of numbers`);
      const kept = this.first(points, LIMITS.points, "points of a series");
      return {name: label(name), points: kept.map(([x, y]): Point => [x, y])};
    });
    this.addFigure({kind: "chart", title: label(title), x: label(x), y: label(y), series: lines});
  };

  private addFigure(figure: TableOutput | ChartOutput): void {
    if (this.within(++this.figures, LIMITS.figures, "tables and charts")) this.shown.push(figure);
  }

  private within(count: number, limit: number, things: string): boolean {
    if (count > limit) this.note(`Only the first ${limit} ${things} are shown.`);
    return count <= limit;
  }

  private first<T>(list: readonly T[], limit: number, things: string): T[] {
    this.within(list.length, limit, things);
    return list.slice(0, limit);
  }
}
