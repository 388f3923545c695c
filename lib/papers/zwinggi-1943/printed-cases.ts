import {basis, dividendRates, lapseTable, surrenderBases} from "../../../data/published/zwinggi-1943.js";
import {builtInTable} from "../../life/built-in.js";
import type {LifeTable} from "../../life/table.js";
import {significant} from "../../numeric/significant.js";
import {tabulate} from "../../numeric/sum.js";
import type {LapseAssumptions} from "./policy.js";

export type LapseCurveId = keyof typeof lapseTable;
export type DividendSystem = keyof typeof dividendRates;
export type SurrenderBasisId = keyof typeof surrenderBases;

/** One of the paper's lapse curves, as fractions. Where its column ends, the last rate is held. */
export function lapseCurve(id: LapseCurveId, years: number): number[] {
  const printed = lapseTable[id];
  return tabulate(years, (year) => significant(Number(printed[Math.min(year, printed.length - 1)]) / 100));
}

/** Dividends start with the third premium. In system I they are level, and in system II they rise each year. */
export function dividendScale(system: DividendSystem, years: number, rate: number = dividendRates[system]): number[] {
  return tabulate(years, (year) => (year < 2 ? 0 : significant(rate * (system === "I" ? 1 : year - 1))));
}

/** What a caller may change in the paper's cases. Whatever is left out stays the paper's. */
export interface LapseBasis {
  /** In place of SM 1921/30, in the premium and in the surrender values. */
  readonly table?: LifeTable;
  readonly interest?: number;
  readonly alpha?: number;
  readonly beta?: number;
  readonly gamma?: number;
}

export interface PrintedCase {
  readonly age: number;
  readonly term: number;
  readonly system: DividendSystem;
  readonly lapses: LapseCurveId;
  readonly surrender: SurrenderBasisId;
}

export function printedAssumptions(
  {age, term, system, lapses, surrender}: PrintedCase,
  changes: LapseBasis = {}
): LapseAssumptions {
  const {
    table = builtInTable(basis.table),
    interest = basis.interest,
    alpha = basis.alpha,
    beta = basis.beta,
    gamma = basis.gamma
  } = changes;
  const stated = surrenderBases[surrender];
  return {
    table,
    interest,
    age,
    term,
    alpha,
    beta,
    gamma,
    lapseRates: lapseCurve(lapses, term),
    dividends: dividendScale(system, term),
    surrender: {table: stated.table === basis.table ? table : builtInTable(stated.table), interest: stated.interest}
  };
}
