// How a scenario names its mortality. `{"file": …}` is the command line's, which replaces it by the file's rates.
import * as v from "valibot";
import {adjustTable, type Adjustment} from "../life/adjust.js";
import {builtInTable, tableIds} from "../life/built-in.js";
import {makehamRate, tableFromLaw, type Makeham} from "../life/table-sources.js";
import {MAX_AGE, tableFromRates, type LifeTable, type SelectRates} from "../life/table.js";
import {age, between, listOf, probability, text, whole} from "./fields.js";

export interface RatesSpec {
  readonly firstAge: number;
  readonly qx: readonly number[];
  readonly name?: string;
  readonly select?: SelectRates;
}

export interface MakehamSpec {
  readonly makeham: Makeham;
  readonly firstAge?: number;
  readonly lastAge?: number;
}

/** A built-in id, rates, or Makeham's constants. */
export type BaseTableSpec = string | RatesSpec | MakehamSpec;
export type TableSpec = BaseTableSpec | (Adjustment & {readonly base: BaseTableSpec});

const has = (input: unknown, key: string): boolean => typeof input === "object" && input !== null && key in input;

const id = v.picklist(tableIds, `must be {"firstAge", "qx"} or one of ${tableIds.join(", ")}`);
const rates = v.strictObject({
  firstAge: age,
  qx: v.pipe(listOf(probability), v.minLength(1, "must have at least 1 rate")),
  name: v.optional(text),
  select: v.optional(v.strictObject({firstAge: age, rates: listOf(listOf(probability))}))
});
const makeham = v.strictObject({
  makeham: v.strictObject({a: between(0, 1), b: between(0, 1), c: between(1, 2)}),
  firstAge: v.optional(age),
  lastAge: v.optional(age)
});
const file = v.never("names a file, which only the command line can read: load the table itself");

// Choosing the form by its keys gives a message about that form, where a union could only say that none fits.
const base: v.GenericSchema<unknown, BaseTableSpec> = v.lazy((input) => {
  if (typeof input !== "object" || input === null) return id;
  return has(input, "file") ? file : has(input, "makeham") ? makeham : rates;
});
const adjusted = v.strictObject({
  base,
  multiplier: v.optional(between(0, 1000)),
  addition: v.optional(between(-1, 1)),
  ageShift: v.optional(whole(-MAX_AGE, MAX_AGE))
});

export const tableSpec: v.GenericSchema<unknown, TableSpec> = v.lazy((input) => (has(input, "base") ? adjusted : base));

export function resolveTable(spec: TableSpec): LifeTable {
  if (typeof spec === "string") return builtInTable(spec);
  if ("base" in spec) return adjustTable(resolveTable(spec.base), spec);
  if ("qx" in spec) return tableFromRates(spec.firstAge, spec.qx, {name: spec.name, select: spec.select});
  const {makeham, firstAge = 0, lastAge = 130} = spec;
  const name = `Makeham ${makeham.a} + ${makeham.b}·${makeham.c}ˣ`;
  return tableFromLaw(firstAge, lastAge, (x) => makehamRate(makeham, x), {name});
}
