// The span when none is given: one that divides every amount if the grid allows it, or else a round one.
import {ON_GRID} from "./lattice.js";
import type {Portfolio} from "./portfolio.js";
import {ClaimRates} from "./window.js";

/** Certain claims of the individual model only move the distribution, and need no place on the grid. */
function uncertainAmounts({method, amounts, q}: Portfolio): Float64Array {
  return method === "individual" && q.includes(1) ? amounts.filter((_, i) => q[i] < 1) : amounts;
}

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= ON_GRID * Math.abs(value);
}

/** digits · 10^exponent, as the double nearest to that decimal. */
function decimal(digits: number, exponent: number): number {
  return Number(`${digits}e${exponent}`);
}

/** The largest span that divides every amount: the smallest amount, or else a decimal of at most 13 digits. */
export function commonSpan(portfolio: Portfolio): number | undefined {
  const amounts = uncertainAmounts(portfolio);
  if (amounts.length === 0) return 1;
  let smallest = Infinity;
  let largest = 0;
  for (let i = 0; i < amounts.length; i++) {
    smallest = Math.min(smallest, Math.abs(amounts[i]));
    largest = Math.max(largest, Math.abs(amounts[i]));
  }
  if (amounts.every((amount) => isWhole(amount / smallest))) return smallest;
  const exponent = Math.floor(Math.log10(largest)) - 12;
  const unit = decimal(1, exponent);
  let divisor = 0;
  for (const amount of amounts) {
    if (!isWhole(amount / unit)) return undefined;
    let rest = Math.abs(Math.round(amount / unit));
    while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  }
  return decimal(divisor, exponent);
}

/** About how wide the window is, in money. */
export function widthOf({method, amounts, q, counts}: Portfolio): number {
  const rateOf = (i: number): number => counts[i] * (method === "individual" ? Math.min(q[i], 1 - q[i]) : q[i]);
  let largest = 0;
  let support = method === "individual" ? 0 : Infinity;
  for (let i = 0; i < amounts.length; i++) {
    if (rateOf(i) === 0) continue;
    largest = Math.max(largest, Math.abs(amounts[i]));
    support += counts[i] * Math.abs(amounts[i]);
  }
  if (largest === 0) return 0;
  const rates = new ClaimRates(largest);
  for (let i = 0; i < amounts.length; i++)
    if (rateOf(i) > 0) rates.add(method === "individual" && q[i] > 0.5 ? -amounts[i] : amounts[i], rateOf(i));
  return Math.max(largest, Math.min(support, rates.reach(1) - rates.reach(-1)));
}

/** The least of 1, 2, 5, 10, 20, … (and 0.5, 0.2, …) that is at least `span`. */
export function roundSpan(span: number): number {
  const exponent = Math.floor(Math.log10(span));
  return decimal([1, 2, 5].find((digit) => decimal(digit, exponent) >= span) ?? 10, exponent);
}
