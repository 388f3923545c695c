// Where the approximations of Zwinggi 1945 hold: their errors over many couples.
import {errorPerMille} from "../../numeric/relative-error.js";
import type {Approximation, Quantity} from "./approximations.js";
import {coupleHistory, lastDuration} from "./couple.js";
import {coupleOn, type CoupleBasis, type CoupleCase} from "./printed-cases.js";

function fitsTables({table, secondTable = table}: CoupleBasis, {age, secondAge, term}: CoupleCase): boolean {
  const fits = ({firstAge, lastAge}: typeof table, entry: number): boolean =>
    entry >= firstAge && entry + term <= lastAge;
  return fits(table, age) && fits(secondTable, secondAge);
}

/**
 * Each approximation's error in ‰, with unrounded annuities; for a reserve, the largest in size over the term.
 * Undefined where the policy does not fit into the tables.
 */
export function worstErrors(
  basis: CoupleBasis,
  policy: CoupleCase,
  quantity: Quantity,
  approximations: readonly Approximation[] = quantity.approximations
): number[] | undefined {
  if (!fitsTables(basis, policy)) return undefined;
  const couple = coupleOn({...basis, threeDecimals: false}, policy);
  const valuesAt = coupleHistory(couple);
  const worst = approximations.map(() => 0);
  const [from, to] = quantity.isReserve ? [1, Math.min(lastDuration(couple), policy.term - 1)] : [0, 0];
  for (let duration = from; duration <= to; duration++) {
    const values = valuesAt(duration);
    approximations.forEach(({estimate}, k) => {
      const error = errorPerMille(estimate(values), quantity.exact(values));
      if (Math.abs(error) > Math.abs(worst[k])) worst[k] = error;
    });
  }
  return worst;
}

/** The index of the error that is smallest in size; of equal ones, the first. */
export function bestOf(errors: readonly number[]): number {
  return errors.reduce((best, error, k) => (Math.abs(error) < Math.abs(errors[best]) ? k : best), 0);
}

/** The longest term up to which an approximation stays within `tolerance` ‰; undefined if the tables lack the ages. */
export function longestSafeTerm(
  basis: CoupleBasis,
  ages: Omit<CoupleCase, "term">,
  quantity: Quantity,
  approximation: Approximation,
  tolerance: number
): number | undefined {
  for (let term = 1; ; term++) {
    const [error] = worstErrors(basis, {...ages, term}, quantity, [approximation]) ?? [];
    if (error === undefined || Math.abs(error) > tolerance) return term === 1 ? undefined : term - 1;
  }
}
