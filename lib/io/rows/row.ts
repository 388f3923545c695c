/** Trimmed text, "" where empty. Only a workbook gives numbers. */
export type Cell = string | number;

export interface Row {
  /** The sheet's name; "" in a text file. */
  readonly sheet: string;
  /** From 1, as a spreadsheet would show it, counting empty rows. */
  readonly number: number;
  /** At least one, and the last is not empty. */
  readonly cells: readonly Cell[];
}

/** Where a format's reader sends what it finds. */
export interface Sink {
  row(sheet: string, number: number, cells: Cell[]): void;
  progress(fraction: number): void;
}

/** A user's text, cut to fit in a message. */
export function quote(cell: Cell): string {
  const text = String(cell);
  return `"${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/[\s\p{Cc}]+/gu, " ")}"`;
}

/** "row 7", or `row 7 of sheet "Men"`. */
export function placeOf({sheet, number}: Pick<Row, "sheet" | "number">): string {
  return `row ${number}${sheet && ` of sheet ${quote(sheet)}`}`;
}
