// The two portfolios of section 6, and the readings on which the paper's figures for them come out.
import * as published from "../../../data/published/huerlimann-1988.js";
import {paperBasis, type AccountBasis} from "./basis.js";
import {ledgerOf, type Ledger, type RiskProcess} from "./ledger.js";
import type {Policy} from "./policy.js";

export type ExampleId = "annuities" | "endowments";

export interface Example {
  readonly policies: Policy[];
  readonly actualCosts: number;
  /** The process whose retention the paper solves. */
  readonly process: RiskProcess;
}

export const examples: Readonly<Record<ExampleId, Example>> = {
  annuities: {
    policies: published.annuityRecords.map(([count, age, year, annuity, died]) => ({
      tariff: "annuity",
      sex: "male",
      age,
      year,
      annuity,
      died: died === 1,
      count
    })),
    actualCosts: published.actualCosts.annuities,
    process: "gross"
  },
  endowments: {
    policies: published.endowmentRecords.map(([count, age, year, deathBenefit, died]) => ({
      tariff: "endowment",
      sex: "male",
      age,
      term: published.endowmentEndAge - age,
      year,
      deathBenefit,
      died: died === 1,
      count
    })),
    actualCosts: published.actualCosts.endowments,
    process: "net"
  }
};

/** The paper's basis as its text describes it, with the risk sums rounded as in section 6. */
export function exampleBasis(): AccountBasis {
  return {...paperBasis(), span: published.span};
}

export function exampleLedger(id: ExampleId, basis: AccountBasis = exampleBasis()): Ledger {
  return ledgerOf(examples[id].policies, {...basis, actualCosts: examples[id].actualCosts});
}

export type Readings = Pick<AccountBasis, "annuityEndAge" | "mortalityYearOlder" | "incomeAtActualInterest">;

export const asPrinted = {annuityEndAge: 82, mortalityYearOlder: true, incomeAtActualInterest: true} as const;
export const asDescribed = {
  annuityEndAge: undefined,
  mortalityYearOlder: false,
  incomeAtActualInterest: false
} as const;

/** An invented portfolio with all that the paper's two lack: every tariff, women, surrenders, and risk sums of both signs. */
// prettier-ignore
export const mixedPolicies: Policy[] = [
  {tariff: "endowment", sex: "male", age: 35, term: 30, year: 12, deathBenefit: 100_000, count: 600},
  {tariff: "endowment", sex: "male", age: 35, term: 30, year: 12, deathBenefit: 100_000, died: true, count: 2},
  {tariff: "endowment", sex: "female", age: 30, term: 30, year: 6, deathBenefit: 80_000, count: 400},
  {tariff: "endowment", sex: "female", age: 30, term: 30, year: 6, deathBenefit: 80_000, surrenderValue: 8000, surrendered: true, count: 12},
  {tariff: "term", sex: "male", age: 40, term: 20, year: 10, deathBenefit: 150_000, count: 300},
  {tariff: "term", sex: "male", age: 40, term: 20, year: 10, deathBenefit: 150_000, died: true, count: 1},
  {tariff: "pure-endowment", sex: "female", age: 45, term: 15, year: 15, survivalBenefit: 50_000, count: 20},
  {tariff: "deferred-annuity", sex: "female", age: 45, term: 20, year: 8, annuity: 9000, count: 100},
  {tariff: "annuity", sex: "male", age: 65, year: 10, annuity: 10_000, count: 115},
  {tariff: "annuity", sex: "male", age: 65, year: 10, annuity: 10_000, died: true, count: 5}
];
