import {InputError, requireWhole} from "../numeric/input-error.js";

/** No table runs past this age, which keeps every sum over a lifetime short. */
export const MAX_AGE = 200;

export type TableKind = "law" | "abridged" | "reconstructed" | "own";

/** `rates[k][t]` is the rate in policy year t of a life that entered at age `firstAge + k`. A row may be empty. */
export interface SelectRates {
  readonly firstAge: number;
  readonly rates: readonly (readonly number[])[];
}

export interface TableLabel {
  readonly name?: string;
  readonly kind?: TableKind;
}

export interface LifeTable {
  readonly name: string;
  readonly kind: TableKind;
  readonly firstAge: number;
  readonly lastAge: number;
  /** `qx[k]` is the (ultimate) probability of dying within a year at age `firstAge + k`. The last one is 1. */
  readonly qx: readonly number[];
  /** Whether `lastAge` was added by the closing rule. */
  readonly closedByRule: boolean;
  readonly select?: SelectRates;
}

function requireRates(rates: readonly number[], place: (index: number) => string): void {
  const bad = rates.findIndex((q) => !(q >= 0 && q <= 1));
  if (bad >= 0) throw new InputError(`the ${place(bad)} is ${rates[bad]}, but a probability lies between 0 and 1`);
}

function requireSelect({firstAge, rates}: SelectRates, ultimateFrom: number): void {
  requireWhole("the first select age", firstAge, 0, MAX_AGE);
  rates.forEach((row, k) => {
    const age = firstAge + k;
    requireRates(row, (t) => `select rate at entry age ${age}, year ${t + 1}`);
    if (row.length > 0 && age + row.length < ultimateFrom)
      throw new InputError(
        `the select rates for entry age ${age} end at age ${age + row.length - 1}, but the ultimate rates start at ${ultimateFrom}`
      );
  });
}

/**
 * A table from one-year death rates. The closing rule: if the last rate is below 1, every given rate is kept and one
 * more age is added with q = 1, so that everybody dies and a whole-life insurance always pays.
 */
export function tableFromRates(
  firstAge: number,
  rates: readonly number[],
  {name = "Own table", kind = "own", select}: TableLabel & {readonly select?: SelectRates} = {}
): LifeTable {
  requireWhole("the table's first age", firstAge, 0, MAX_AGE);
  if (rates.length === 0) throw new InputError("the table has no rates");
  requireRates(rates, (k) => `rate at age ${firstAge + k}`);
  if (select) requireSelect(select, firstAge);
  const closedByRule = rates[rates.length - 1] < 1;
  const qx = closedByRule ? [...rates, 1] : [...rates];
  const lastAge = firstAge + qx.length - 1;
  requireWhole("the table's last age", lastAge, 0, MAX_AGE);
  return {name, kind, firstAge, lastAge, qx, closedByRule, ...(select && {select})};
}

function requireAge(table: LifeTable, age: number): void {
  if (!Number.isInteger(age)) throw new InputError(`an age must be a whole number, not ${age}`);
  if (age < table.firstAge || age > table.lastAge)
    throw new InputError(
      `age ${age} is outside ${table.name}, which covers ages ${table.firstAge} to ${table.lastAge}`
    );
}

/** qₓ, from the ultimate rates. */
export function deathRate(table: LifeTable, age: number): number {
  requireAge(table, age);
  return table.qx[age - table.firstAge];
}

/** The rates that a life entering at `age` meets year by year: its select rates if it has any, then the ultimate ones. */
export function ratesFrom(table: LifeTable, age: number): number[] {
  const row = table.select?.rates[age - table.select.firstAge] ?? [];
  if (row.length === 0 || age > table.lastAge) requireAge(table, age);
  const select = row.slice(0, table.lastAge - age);
  return select.concat(table.qx.slice(age + select.length - table.firstAge));
}

/** One rate for each year of a term, which the table must cover. `field` names the table in the message. */
export function ratesForTerm(table: LifeTable, age: number, term: number, field: string = "table"): number[] {
  requireWhole("term", term, 1);
  const {name, firstAge, lastAge, select} = table;
  if (age + term - 1 > lastAge || (age < firstAge && !select))
    throw new InputError(
      `age ${age} and term ${term} need ages ${age} to ${age + term - 1}, but ${field} is ${name}, which covers ages ${firstAge} to ${lastAge}`
    );
  return ratesFrom(table, age).slice(0, term);
}

/** Whether a life can enter at `age` and survive the term. The maps of errors are blank elsewhere. */
export function outlastsTerm({firstAge, lastAge}: LifeTable, age: number, term: number): boolean {
  return age >= firstAge && age + term <= lastAge;
}
