// Zwinggi 1943, III: the terms that the short formulas (17), (20) and (21) leave out.
import {annual} from "./annual.js";
import type {Contract, ExitBenefit, Form, Valuation} from "./contract.js";
import {lapseCover, nothing, premiumOnLifeTable, sideContract, type Decomposition} from "./decomposition.js";

export interface GainCover extends Valuation {
  /** P[0, V″], the term that (17) drops. */
  readonly neglected: number;
}

/** The contract [0, Y + V″] of (15) and (16), which pays the gain and its own reserve V″ on a lapse. */
export function gainCover({contract, gain}: Decomposition, form: Form = annual): GainCover {
  const {premium, reserve} = form.solve(lapseCover(contract, (year, time, own) => gain(year, time) + own));
  return {premium, reserve, neglected: form.premium(lapseCover(contract, (_, time) => reserve(time)))};
}

export interface JacobTerms {
  /** P_{q,s}[0, Y]. */
  readonly exact: number;
  /** P_{q′}[0, Y, 0]. */
  readonly onLifeTable: number;
  /** On all three decrements: P[0, Y, 0], P[0, 0, V′] and P[0, V″, 0]. */
  readonly gains: number;
  readonly firstReserve: number;
  readonly secondReserve: number;
}

/**
 * The terms of (18) and (19), in the annual form. The contract's death rates are the life table's q′. The dependent
 * ones are q = q′ (1 − exposureLost · s): the paper's tables have 0, and lapses spread over the year give one half.
 */
export function jacobTerms({contract, gain}: Decomposition, exposureLost: number = 0): JacobTerms {
  const [{rates: independent}, {rates: s}] = contract.decrements;
  const h = independent.map((rate, year) => rate * exposureLost * s[year]);
  const death = {rates: independent.map((rate, year) => rate - h[year]), benefit: nothing};
  const threeWays = (onLapse: ExitBenefit, onThird: ExitBenefit): Contract =>
    sideContract(contract, [death, {rates: s, benefit: onLapse}, {rates: h, benefit: onThird}]);
  const first = annual.solve(threeWays(gain, (_year, _time, own) => own));
  const second = annual.solve(threeWays((year, time, own) => gain(year, time) + own, nothing));
  return {
    exact: annual.premium(sideContract(contract, [death, {rates: s, benefit: gain}])),
    onLifeTable: premiumOnLifeTable(contract, gain),
    gains: annual.premium(threeWays(gain, nothing)),
    firstReserve: annual.premium(threeWays(nothing, (_, time) => first.reserve(time))),
    secondReserve: annual.premium(threeWays((_, time) => second.reserve(time), nothing))
  };
}
