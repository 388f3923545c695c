// A table on its way to a file. A bare string is anybody's text, and every format keeps it inert.

/** One of the book's own labels: as plain text, and with its TeX between dollar signs. */
export interface Label {
  readonly text: string;
  readonly tex: string;
}

export interface ShownNumber {
  readonly value: number;
  /** As the page rounds it. */
  readonly text: string;
}

export type Words = string | Label;
export type SheetCell = Words | ShownNumber | null;

/** What a figure was computed from. */
export interface Provenance {
  readonly assumptions: readonly (readonly [name: string, value: string | number])[];
  /** The page, with the assumptions in its address where they fit. */
  readonly address: string;
}

export interface Sheet extends Provenance {
  readonly title: Words;
  readonly notes: readonly Words[];
  readonly header: readonly Words[];
  readonly rows: readonly (readonly SheetCell[])[];
}

export const isNumber = (cell: SheetCell): cell is ShownNumber =>
  typeof cell === "object" && cell !== null && "value" in cell;

/** On one line, without the control characters that XML and TeX refuse. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, " ");

export const textOf = (cell: SheetCell): string => oneLine(typeof cell === "string" ? cell : (cell?.text ?? ""));

/** For a spreadsheet: a number at full precision, or text. */
export const valueOf = (cell: SheetCell): string | number =>
  isNumber(cell) && Number.isFinite(cell.value) ? cell.value : textOf(cell);

/** Everything but the table itself, as names and values. */
export function aboutRows({title, notes, assumptions, address}: Sheet): [string, string | number][] {
  return [
    ["title", textOf(title)],
    ...notes.map((note): [string, string] => ["note", textOf(note)]),
    ...assumptions.map(([name, value]): [string, string | number] => [
      oneLine(name),
      typeof value === "number" ? value : oneLine(value)
    ]),
    ["page", oneLine(address)]
  ];
}
