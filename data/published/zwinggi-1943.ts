// Zwinggi 1943, part V: its assumptions, and its four tables of results.
import type {PublishedColumn, PublishedTable} from "./types.js";

/** The transcription has 2 % for γ, where the premiums need 2 ‰. */
export const basis = {table: "sm-1921-30", interest: 0.0275, alpha: 0.04, beta: 0.03, gamma: 0.002} as const;

/** The tariff's interest in V.4. */
export const raisedInterest = 0.035;

/** V.1 e): the deduction from the sum at risk, its limit as a share of the reserve, and the wait as a share of the term. */
export const surrenderRule = {deduction: 0.04, largestShare: 1 / 3, waitingShare: 0.1} as const;

/** The bases of the surrender value. V.1 and V.2 use β, V.3 the first three, and V.4 the last. */
export const surrenderBases = {
  α: {table: "sm-1921-30", interest: 0.025},
  β: {table: "sm-1921-30", interest: 0.035},
  γ: {table: "mw-1", interest: 0.035},
  "V.4": {table: "sm-1921-30", interest: 0.03}
} as const;

/** Fractions of the tariff premium: the level dividend of system I, and the yearly rise of system II. */
export const dividendRates = {I: 0.1, II: 0.025} as const;

/** Lapse rates in per cent, for t = 0, 1, … They are an input, not a result. The paper takes B to equal A. */
// prettier-ignore
export const lapseTable = {
  A: ["7.6", "3.6", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7", "1.7"],
  C: ["4.3", "0.7", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6", "0.6"],
  D: ["4.2", "0.8", "0.6", "0.4", "0.8", "1.2", "1.6", "2.0", "2.4", "2.8", "3.2", "3.6", "4.0", "4.4", "4.8"],
  E: ["8.3", "2.9", "2.1", "2.2", "2.2", "2.3", "2.3", "2.4", "2.5", "2.5", "2.6", "2.6", "2.7", "2.8", "2.8", "2.9", "2.8", "2.8", "2.7", "2.6", "2.6", "2.5", "2.5", "2.4", "2.3"]
} as const;

const withoutLapse: PublishedColumn = {id: "premium-without-lapse", label: "Without lapses"};
const variation: readonly PublishedColumn[] = [
  withoutLapse,
  {id: "premium-approximate", label: "With lapses, by (21)"},
  {id: "percent", label: "In % of the first"}
];
const unit = "tariff premiums per 1000 of sum insured";

export const approximationTest: PublishedTable = {
  paper: 1943,
  id: "approximation",
  title: "V.1: the test of formula (21)",
  unit: `${unit}; errors in ‰ of the exact premium`,
  keys: ["x", "n", "Dividends"],
  columns: [
    withoutLapse,
    {id: "premium-exact", label: "With lapses, exact"},
    {id: "premium-approximate", label: "By (21)"},
    {id: "error", label: "Error"}
  ],
  rows: [
    {
      key: [30, 25, "I"],
      cells: [
        "40.11",
        "39.77",
        "39.76",
        {
          printed: "-0.3",
          transcribed: "0.3",
          reason: "the approximate premium in that row is below the exact one, so the error is negative"
        }
      ]
    },
    {key: [30, 25, "II"], cells: ["47.59", "45.99", "45.92", "-1.5"]},
    {key: [45, 15, "I"], cells: ["73.87", "73.37", "73.40", "0.4"]},
    {key: [45, 15, "II"], cells: ["78.09", "76.99", "77.01", "0.3"]}
  ]
};

export const lapseVariation: PublishedTable = {
  paper: 1943,
  id: "lapses",
  title: "V.2: other lapse rates",
  unit,
  keys: ["x", "n", "Dividends", "Lapses"],
  columns: variation,
  rows: [
    {key: [30, 25, "I", "A"], cells: ["40.11", "39.76", "99.1"]},
    {key: [30, 25, "I", "E"], cells: [null, "39.61", "98.8"]},
    {key: [30, 25, "II", "A"], cells: ["47.59", "45.92", "96.5"]},
    {key: [30, 25, "II", "E"], cells: [null, "45.15", "94.9"]},
    {key: [45, 15, "I", "A"], cells: ["73.87", "73.40", "99.4"]},
    {key: [45, 15, "I", "C"], cells: [null, "73.68", "99.7"]},
    {key: [45, 15, "I", "D"], cells: [null, "73.50", "99.5"]},
    {key: [45, 15, "II", "A"], cells: ["78.09", "77.01", "98.6"]},
    {key: [45, 15, "II", "C"], cells: [null, "77.68", "99.5"]},
    {key: [45, 15, "II", "D"], cells: [null, "77.05", "98.7"]}
  ]
};

export const surrenderVariation: PublishedTable = {
  paper: 1943,
  id: "surrender-values",
  title: "V.3: other surrender values",
  unit,
  keys: ["x", "n", "Dividends", "Lapses", "Basis"],
  columns: variation,
  rows: [
    {key: [30, 25, "I", "A", "α"], cells: ["40.11", "40.11", "100.0"]},
    {key: [30, 25, "I", "A", "β"], cells: [null, "39.76", "99.1"]},
    {key: [30, 25, "I", "A", "γ"], cells: [null, "39.59", "98.7"]},
    {key: [30, 25, "I", "E", "α"], cells: [null, "40.14", "100.1"]},
    {key: [30, 25, "I", "E", "β"], cells: [null, "39.61", "98.8"]},
    {key: [30, 25, "I", "E", "γ"], cells: [null, "39.35", "98.1"]},
    {key: [30, 25, "II", "A", "α"], cells: ["47.59", "46.34", "97.4"]},
    {key: [30, 25, "II", "A", "β"], cells: [null, "45.92", "96.5"]},
    {key: [30, 25, "II", "A", "γ"], cells: [null, "45.71", "96.1"]},
    {key: [30, 25, "II", "E", "α"], cells: [null, "45.78", "96.2"]},
    {key: [30, 25, "II", "E", "β"], cells: [null, "45.15", "94.9"]},
    {key: [30, 25, "II", "E", "γ"], cells: [null, "44.84", "94.2"]},
    {key: [45, 15, "I", "A", "α"], cells: ["73.87", "73.62", "99.7"]},
    {key: [45, 15, "I", "A", "β"], cells: [null, "73.40", "99.4"]},
    {key: [45, 15, "I", "A", "γ"], cells: [null, "73.29", "99.2"]},
    {key: [45, 15, "I", "C", "α"], cells: [null, "73.76", "99.8"]},
    {key: [45, 15, "I", "C", "β"], cells: [null, "73.68", "99.7"]},
    {key: [45, 15, "I", "C", "γ"], cells: [null, "73.64", "99.7"]},
    {key: [45, 15, "I", "D", "α"], cells: [null, "73.74", "99.8"]},
    {key: [45, 15, "I", "D", "β"], cells: [null, "73.50", "99.5"]},
    {key: [45, 15, "I", "D", "γ"], cells: [null, "73.38", "99.3"]},
    {key: [45, 15, "II", "A", "α"], cells: ["78.09", "77.25", "98.9"]},
    {key: [45, 15, "II", "A", "β"], cells: [null, "77.01", "98.6"]},
    {key: [45, 15, "II", "A", "γ"], cells: [null, "76.90", "98.5"]},
    {key: [45, 15, "II", "C", "α"], cells: [null, "77.76", "99.6"]},
    {key: [45, 15, "II", "C", "β"], cells: [null, "77.68", "99.5"]},
    {key: [45, 15, "II", "C", "γ"], cells: [null, "77.64", "99.4"]},
    {key: [45, 15, "II", "D", "α"], cells: [null, "77.31", "99.0"]},
    {key: [45, 15, "II", "D", "β"], cells: [null, "77.05", "98.7"]},
    {key: [45, 15, "II", "D", "γ"], cells: [null, "76.93", "98.5"]}
  ]
};

export const interestVariation: PublishedTable = {
  paper: 1943,
  id: "interest",
  title: "V.4: a higher rate of interest",
  unit,
  keys: ["x", "n", "Dividends", "Lapses"],
  columns: variation,
  rows: [
    {key: [30, 25, "I", "A"], cells: ["37.25", "37.37", "100.3"]},
    {key: [30, 25, "I", "E"], cells: [null, "37.44", "100.5"]}
  ]
};
