// The other ways in which mortality is published: survivors, a law, survivors at every few ages.
import {InputError, requireWhole} from "../numeric/input-error.js";
import {notAKnotSpline} from "../numeric/spline.js";
import {tabulate} from "../numeric/sum.js";
import {MAX_AGE, tableFromRates, type LifeTable, type TableLabel} from "./table.js";

/** Checks the survivors, and drops the ages that nobody reaches. */
function living(survivors: readonly number[], ageAt: (index: number) => number): readonly number[] {
  survivors.forEach((count, k) => {
    if (!(count >= 0 && count < Infinity))
      throw new InputError(`the survivors at age ${ageAt(k)} are ${count}, which is not a count`);
    if (count > survivors[k - 1])
      throw new InputError(`the survivors rise at age ${ageAt(k)}, from ${survivors[k - 1]} to ${count}`);
  });
  if (!(survivors[0] > 0)) throw new InputError("the table has no survivors at its first age");
  return survivors.filter((count) => count > 0);
}

/** A table from lₓ at single ages. Those alive at the last age die within the year. */
export function tableFromSurvivors(firstAge: number, survivors: readonly number[], label?: TableLabel): LifeTable {
  const lx = living(survivors, (k) => firstAge + k);
  const rates = lx.map((count, k) => (count - (lx[k + 1] ?? 0)) / count);
  return tableFromRates(firstAge, rates, label);
}

/** A table from a formula for qₓ, with q = 1 at `lastAge`. */
export function tableFromLaw(
  firstAge: number,
  lastAge: number,
  rate: (age: number) => number,
  label?: TableLabel
): LifeTable {
  requireWhole("the table's first age", firstAge, 0, MAX_AGE);
  requireWhole("the table's last age", lastAge, firstAge, MAX_AGE);
  const rates = tabulate(lastAge - firstAge, (k) => rate(firstAge + k));
  return tableFromRates(firstAge, [...rates, 1], {kind: "law", ...label});
}

export interface Makeham {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** qₓ under Makeham's law μₓ = a + b·cˣ, with the force integrated exactly over the year. */
export function makehamRate({a, b, c}: Makeham, age: number): number {
  const meanGrowth = c === 1 ? 1 : (c - 1) / Math.log1p(c - 1);
  return -Math.expm1(-a - b * c ** age * meanGrowth);
}

/**
 * A table from survivors at some ages only, by a spline through the cumulative hazard −ln lₓ; q = 1 at the last age.
 * Where the spline would make survivors rise, as it does just after infancy, that interval gets a constant force.
 */
export function tableFromAbridged(
  ages: readonly number[],
  survivors: readonly number[],
  label?: TableLabel
): LifeTable {
  if (ages.length !== survivors.length)
    throw new InputError(`there are ${ages.length} ages but ${survivors.length} counts of survivors`);
  ages.forEach((age, k) => requireWhole("an age of an abridged table", age, k === 0 ? 0 : ages[k - 1] + 1, MAX_AGE));
  const hazard = living(survivors, (k) => ages[k]).map((count) => Math.log(survivors[0] / count));
  if (hazard.length < 4)
    throw new InputError(`an abridged table needs survivors at 4 ages or more, not ${hazard.length}`);
  const spline = notAKnotSpline(ages.slice(0, hazard.length), hazard);
  const forces = tabulate(hazard.length - 1, (k) => {
    const width = ages[k + 1] - ages[k];
    const smooth = tabulate(width, (t) => spline(ages[k] + t + 1) - spline(ages[k] + t));
    return smooth.every((force) => force >= 0) ? smooth : smooth.fill((hazard[k + 1] - hazard[k]) / width);
  });
  const rates = forces.flat().map((force) => -Math.expm1(-force));
  return tableFromRates(ages[0], [...rates, 1], {kind: "abridged", ...label});
}
