import {InputError, requireWhole} from "../numeric/input-error.js";
import {MAX_AGE, tableFromRates, type LifeTable} from "./table.js";

export interface Adjustment {
  readonly multiplier?: number;
  readonly addition?: number;
  /** A life aged x gets the rates of age x + ageShift. */
  readonly ageShift?: number;
}

function describe(name: string, {multiplier, addition, ageShift}: Required<Adjustment>): string {
  const signed = (value: number): string => `${value < 0 ? "−" : "+"} ${Math.abs(value)}`;
  const changes = [
    multiplier !== 1 && `q × ${multiplier}`,
    addition !== 0 && `q ${signed(addition)}`,
    ageShift !== 0 && `age ${signed(ageShift)}`
  ].filter(Boolean);
  return changes.length === 0 ? name : `${name} [${changes.join(", ")}]`;
}

/**
 * The table with each rate q, select rates too, replaced by multiplier · q + addition and held between 0 and 1. The
 * last age keeps q = 1. The result is an ordinary table, so the adjustment reaches everything computed from it.
 */
export function adjustTable(table: LifeTable, {multiplier = 1, addition = 0, ageShift = 0}: Adjustment): LifeTable {
  if (!(multiplier >= 0 && multiplier < Infinity))
    throw new InputError(`multiplier must be 0 or more, not ${multiplier}`);
  if (!(Math.abs(addition) <= 1)) throw new InputError(`addition must lie between -1 and 1, not ${addition}`);
  requireWhole("ageShift", ageShift, table.lastAge - MAX_AGE, table.lastAge);
  const change = (q: number): number => Math.min(1, Math.max(0, multiplier * q + addition));
  const belowZero = (firstAge: number): number => Math.max(0, ageShift - firstAge);
  const shifted = (firstAge: number): number => Math.max(0, firstAge - ageShift);
  const rates = [...table.qx.slice(belowZero(table.firstAge), -1).map(change), 1];
  const select = table.select && {
    firstAge: shifted(table.select.firstAge),
    rates: table.select.rates.slice(belowZero(table.select.firstAge)).map((row) => row.map(change))
  };
  const name = describe(table.name, {multiplier, addition, ageShift});
  return {
    ...tableFromRates(shifted(table.firstAge), rates, {name, kind: table.kind, select}),
    closedByRule: table.closedByRule
  };
}
