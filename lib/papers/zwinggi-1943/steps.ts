// The bridge between the two forms: the annual formulas, on a "year" that is a fraction of a year.
import {nominalRate} from "../../life/interest.js";
import {requireWhole} from "../../numeric/input-error.js";
import {tabulate} from "../../numeric/sum.js";
import {annual} from "./annual.js";
import {continuous} from "./continuous.js";
import {totalRate, type Contract, type Decrement, type Form} from "./contract.js";

/** Takes forces, as the continuous form does, and values them by the annual form with `steps` periods a year. */
export function inSteps(steps: number): Form {
  requireWhole("the number of steps a year", steps, 1, 10_000);
  const yearOf = (period: number): number => Math.floor(period / steps);
  const byPeriod = (term: number, value: (year: number) => number): number[] =>
    tabulate(term * steps, (period) => value(yearOf(period)));

  const divide = (term: number, decrements: readonly Decrement[], leaving: readonly Decrement[]): Decrement[] =>
    decrements.map(({rates, benefit}) => ({
      // Those who leave within a period are shared out in proportion to the forces.
      rates: byPeriod(term, (year) => {
        const total = totalRate(leaving, year);
        return rates[year] * (total === 0 ? 1 / steps : -Math.expm1(-total / steps) / total);
      }),
      benefit: (period, time, reserve) => benefit(yearOf(period), time / steps, reserve)
    }));

  const shorten = (contract: Contract, leaving: readonly Decrement[]): Contract => ({
    ...contract,
    term: contract.term * steps,
    interest: nominalRate(contract.interest, steps) / steps,
    decrements: divide(contract.term, contract.decrements, leaving),
    gamma: contract.gamma / steps,
    dividends: byPeriod(contract.term, (year) => contract.dividends[year]),
    dividendAmounts: byPeriod(contract.term, (year) => (contract.dividendAmounts?.[year] ?? 0) / steps)
  });

  return {
    solve(contract) {
      const {premium, reserve} = annual.solve(shorten(contract, contract.decrements));
      return {premium: steps * premium, reserve: (time) => reserve(Math.round(time * steps))};
    },
    premium: (contract, leaving = contract.decrements) =>
      steps * annual.premium(shorten(contract, leaving), divide(contract.term, leaving, leaving)),
    isYearly: false,
    rates: continuous.rates
  };
}
