// Commutation columns turn each present value into a few look-ups. The papers are written in them; the library's own
// present values are direct sums, since a difference of two N's loses digits.
import {tabulate, Total} from "../numeric/sum.js";
import {discountFactor} from "./interest.js";
import {life} from "./status.js";
import type {LifeTable} from "./table.js";

export interface CommutationRow {
  readonly age: number;
  /** Survivors and deaths. */
  readonly l: number;
  readonly d: number;
  /** D = vˣ l and C = vˣ⁺¹ d. */
  readonly D: number;
  readonly C: number;
  /** The sums of D and of C from this age on. */
  readonly N: number;
  readonly M: number;
}

/** One row an age for 100 000 lives entering at `entryAge`, and a last row of zeros past the table's end. */
export function commutationColumns(
  table: LifeTable,
  interest: number,
  entryAge: number = table.firstAge
): CommutationRow[] {
  const status = life(table, entryAge);
  const N = new Total();
  const M = new Total();
  return tabulate(status.horizon + 1, (fromEnd) => {
    const t = status.horizon - fromEnd;
    const age = entryAge + t;
    const l = 100_000 * status.survival(t);
    const d = 100_000 * status.failure(t);
    const D = discountFactor(interest, age) * l;
    const C = discountFactor(interest, age + 1) * d;
    N.add(D);
    M.add(C);
    return {age, l, d, D, C, N: N.value, M: M.value};
  }).reverse();
}
