// Cantelli's equivalence, Zwinggi 1943, (3) and (6). Each function takes one ε for each decrement, of either sign.
import {InputError} from "../../numeric/input-error.js";
import type {Contract, Decrement} from "./contract.js";

function changeDecrements(
  contract: Contract,
  epsilons: readonly number[],
  change: (decrement: Decrement, epsilon: number) => Decrement
): Contract {
  const {decrements} = contract;
  if (epsilons.length !== decrements.length || !epsilons.every(Number.isFinite))
    throw new InputError(`epsilons must hold one number for each of the ${decrements.length} decrements`);
  return {...contract, decrements: decrements.map((decrement, k) => change(decrement, epsilons[k]))};
}

/** The left side: each benefit S becomes S + ε (S − 𝔳), and the rates stay. */
export function withScaledRisks(contract: Contract, epsilons: readonly number[]): Contract {
  return changeDecrements(contract, epsilons, ({rates, benefit}, epsilon) => ({
    rates,
    benefit(year, time, reserve) {
      const sum = benefit(year, time, reserve);
      return sum + epsilon * (sum - reserve);
    }
  }));
}

/** The right side: each rate becomes 1 + ε times as large, and the benefits stay. */
export function withScaledRates(contract: Contract, epsilons: readonly number[]): Contract {
  return changeDecrements(contract, epsilons, ({rates, benefit}, epsilon) => ({
    rates: rates.map((rate) => (1 + epsilon) * rate),
    benefit
  }));
}
