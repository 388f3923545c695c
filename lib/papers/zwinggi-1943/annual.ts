// The annual form: premiums and expenses at the start of each year, every benefit at its end.
import {discountFactor} from "../../life/interest.js";
import {Total} from "../../numeric/sum.js";
import {balancingPremium, claims, income, totalRate, type Contract, type Form, type Valuation} from "./contract.js";

/** Zwinggi 1943, (4) and (5), solved for the reserve at the start of the year. */
export function reserveYearEarlier(contract: Contract, premium: number, year: number, atYearEnd: number): number {
  const staying = 1 - totalRate(contract.decrements, year);
  const needed = claims(contract, year, year + 1, atYearEnd) + staying * atYearEnd;
  return needed / (1 + contract.interest) - income(contract, premium, year);
}

function reserves(contract: Contract, premium: number): number[] {
  const values = new Array<number>(contract.term + 1).fill(contract.maturity);
  for (let year = contract.term - 1; year >= 0; year--)
    values[year] = reserveYearEarlier(contract, premium, year, values[year + 1]);
  return values;
}

function solve(contract: Contract): Valuation {
  const premium = balancingPremium(contract, (trial) => reserves(contract, trial)[0]);
  const values = reserves(contract, premium);
  return {premium, reserve: (time) => values[time]};
}

/** The sums of Zwinggi 1943, (11), (12), (20) and (21). */
function premium(contract: Contract, leaving = contract.decrements): number {
  const v = discountFactor(contract.interest);
  return balancingPremium(contract, (trial) => {
    const total = new Total();
    let weight = 1;
    for (let year = 0; year < contract.term; year++) {
      total.add(weight * (v * claims(contract, year, year + 1, NaN) - income(contract, trial, year)));
      weight *= v * (1 - totalRate(leaving, year));
    }
    return total.value + weight * contract.maturity;
  });
}

export const annual: Form = {solve, premium, isYearly: true, rates: (probabilities) => probabilities};
