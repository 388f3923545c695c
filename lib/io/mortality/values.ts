// A series' cells as numbers, and the checks that name the row at fault.
import type {SelectRates} from "../../life/table.js";
import {InputError} from "../../numeric/input-error.js";
import {anyNumber, parseNumber, type DecimalMark} from "../rows/numbers.js";
import {quote, type Cell} from "../rows/row.js";
import {byAge, type AgedPoint} from "./ages.js";
import {faultAt, type SelectRow, type Series} from "./series.js";
import {RATE_UNITS, toFraction, type RateUnit} from "./units.js";

/** Empty, or one of the signs that statistical offices print for "no value". */
export const isBlank = (cell: Cell = ""): boolean => typeof cell === "string" && /^(?:[-–—.…:]*|n\/?a)$/i.test(cell);

/** Without the sign of a footnote. */
export const bare = (cell: Cell): Cell =>
  typeof cell === "string" && cell.length < 40 ? cell.replace(/(?<=\d) ?(?:[*†‡¹²³⁴]+\)?| \d\))$/, "") : cell;

export const holdsNumber = (cell: Cell = ""): boolean => anyNumber(bare(cell)) !== undefined;

export interface Value {
  readonly place: string;
  readonly age: number;
  readonly cell: Cell;
  readonly value: number;
}

export function valueOf(place: string, age: number, cell: Cell, mark: DecimalMark): Value {
  if (isBlank(cell)) throw faultAt({place}, `the value for age ${age} is missing`);
  const value = parseNumber(bare(cell), mark) ?? anyNumber(bare(cell));
  if (value === undefined) throw faultAt({place}, `${quote(cell)} at age ${age} is not a number`);
  return {place, age, cell, value};
}

/** The series by age, without the blank ages before its first value and after its last. */
export function filledPoints({points, origin}: Series): AgedPoint[] {
  const sorted = byAge(points.filter(({age, cell}) => typeof age === "object" || !isBlank(cell)));
  const first = sorted.findIndex(({cell}) => !isBlank(cell));
  if (first < 0) throw new InputError(`there are no values in ${origin}`);
  return sorted.slice(first, sorted.findLastIndex(({cell}) => !isBlank(cell)) + 1);
}

export const carriesUnit = ({cell}: {readonly cell: Cell}): boolean => typeof cell === "string" && /[%‰]/.test(cell);

export function probability(value: Value, unit: RateUnit): number {
  const ownUnit = carriesUnit(value) ? "fraction" : unit;
  const fraction = toFraction(value.value, ownUnit);
  if (fraction >= 0 && fraction <= 1) return fraction + 0;
  const shown = ownUnit === "fraction" ? value.value : `${value.value} ${RATE_UNITS[unit].name}`;
  throw faultAt(
    value,
    `the rate at age ${value.age} is ${shown}, but a probability cannot be ${fraction < 0 ? "negative" : "above 1"}`
  );
}

export function survivors(values: readonly Value[]): number[] {
  values.forEach((current, k) => {
    const {age, value} = current;
    if (value < 0) throw faultAt(current, `the survivors at age ${age} are ${value}, but a count cannot be negative`);
    if (k === 0 && value === 0) throw faultAt(current, `there are no survivors at the first age, ${age}`);
    if (value > values[k - 1]?.value)
      throw faultAt(current, `the survivors rise at age ${age}, from ${values[k - 1].value} to ${value}`);
  });
  return values.map(({value}) => value);
}

/** An entry age whose first year is blank has no select rates: the table is not sold at that age. */
export function selectRates(
  rows: readonly SelectRow[],
  mark: DecimalMark,
  toRates: (values: Value[]) => number[]
): SelectRates | undefined {
  const sold = rows.filter(({cells}) => !isBlank(cells[0])).sort((a, b) => a.age - b.age);
  const rates = sold.map((row, k) => {
    const {age, place, cells} = row;
    const expected = sold[0].age + k;
    if (age < expected) throw faultAt(row, `entry age ${age} comes twice`);
    if (age > expected) throw faultAt(row, `there is a gap in the entry ages; age ${expected} is missing`);
    const filled = cells.slice(0, cells.findLastIndex((cell) => !isBlank(cell)) + 1);
    return toRates(filled.map((cell, year) => valueOf(place, age + year, cell, mark)));
  });
  return sold.length > 0 ? {firstAge: sold[0].age, rates} : undefined;
}
