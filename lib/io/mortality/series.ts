// What every format is reduced to before it is checked: cells by age, and what the file says about them.
import {InputError} from "../../numeric/input-error.js";
import {formatCount, TABLE_LIMITS} from "../limits.js";
import type {DecimalMark} from "../rows/numbers.js";
import type {Cell} from "../rows/row.js";
import type {Age} from "./ages.js";
import type {RateUnit} from "./units.js";

export const MAX_TABLES = 5000;

export function requireTableCount(count: number): void {
  if (count > MAX_TABLES) throw new InputError(`the file has more than the limit of ${formatCount(MAX_TABLES)} tables`);
}

/** Empty cells count here, so that a sparse file cannot cost more than a full one. */
export function requireCellCount(count: number): void {
  if (count > TABLE_LIMITS.cells)
    throw new InputError(`the file's tables span more than the limit of ${formatCount(TABLE_LIMITS.cells)} cells`);
}

/** qₓ, pₓ or lₓ. */
export type Quantity = "rates" | "survival" | "survivors";

export interface Point {
  /** The age, or the cell that stands where an age should. */
  readonly age: Age | Cell;
  /** "row 7" */
  readonly place: string;
  readonly cell: Cell;
}

/** The select values of one entry age, by policy year. */
export interface SelectRow {
  readonly age: number;
  readonly place: string;
  readonly cells: readonly Cell[];
}

export interface Series {
  /** What may set it apart from the file's other tables: a sheet, a year, a heading. */
  readonly facets: readonly string[];
  /** The titles above it, the nearest last. */
  readonly titles: readonly string[];
  /** Where the values stand, to follow "from": `column C ("qx")`. */
  readonly origin: string;
  readonly points: Point[];
  readonly select?: SelectRow[];
  readonly name?: string;
  readonly quantity?: Quantity;
  /** The unit that the heading states. */
  readonly unit?: RateUnit;
  /** A unit named in a title or a note, which may be about something else. */
  readonly hintedUnit?: RateUnit;
  /** Whether the heading says that a rate covers its whole interval of ages, as ₙqₓ does. */
  readonly multiYear?: boolean;
  readonly mark?: DecimalMark;
  /** Why the file's layout left it as one of several readings. */
  readonly question?: string;
  /** What is wrong with it, if the layout alone shows that. */
  readonly problem?: InputError;
}

/** Numbers that are not mortality at all. Beside real tables, they are passed over. */
export class NotMortalityError extends InputError {}

export const faultAt = ({place}: {readonly place: string}, cause: string): InputError =>
  new InputError(`${place}: ${cause}`);
