// The steps of Zwinggi 1958 that lead to its results, each with both sides computed on their own. The chapter shows
// them under the equations, since the transcription is too damaged to be taken on trust.
import {discountFactor, forceOfInterest} from "../../life/interest.js";
import {integrate} from "../../numeric/calculus.js";
import {sumOver} from "../../numeric/sum.js";
import {meanGrowth, oneYearAnnuity, yearConstants, type Timing} from "./constants.js";
import type {ActualYear} from "./gain.js";
import {instalmentDates} from "./instalment-dates.js";
import type {Valuation} from "./reserves.js";

export type Sides = [left: number, right: number];

/** Σ w^λ and Σ λ w^λ over λ < `count`. */
function periodSums({interest, frequency}: Timing, count: number): [level: number, rising: number] {
  const w = discountFactor(interest, 1 / frequency);
  return [sumOver(count, (lambda) => w ** lambda), sumOver(count, (lambda) => lambda * w ** lambda)];
}

/** (7): k⁽ᵐ⁾ as the sum that defines it. */
export function unpaidBySum(timing: Timing): number {
  return ((1 + timing.interest) * periodSums(timing, timing.frequency)[1]) / timing.frequency ** 2;
}

/** (4): the value at the year's start of its first `count` instalments of 1/m, one by one. */
export function instalmentsBySum({interest, frequency: m}: Timing, q: number, count: number = m): number {
  return sumOver(count, (tau) => discountFactor(interest, tau / m) * (1 - (tau / m) * q)) / m;
}

export interface PeriodSides {
  /** (2) and (3) at the date τ. */
  readonly survival: number;
  readonly force: number;
  /** (13), from τ to τ + 1, with its last term on the right. */
  readonly step: Sides;
  /** (14), (15) and (16) at τ + 1, and (17), each divided by l or D at the year's start. */
  readonly accumulated: Sides;
  readonly discounted: Sides;
  readonly survivorSum: Sides;
  readonly wholeYear: Sides;
  /** (18), which with everything on one side is (22). */
  readonly recursion: Sides;
}

/** For claims paid at death, in the year after duration t, and the period after the date τ. */
export function periodSides(valued: Valuation, t: number, tau: number): PeriodSides {
  const {policy, premium, reserves} = valued;
  const {interest, frequency: m} = policy;
  const q = policy.rates[t];
  const w = discountFactor(interest, 1 / m);
  const periodClaim = meanGrowth(forceOfInterest(interest) / m) / m;
  const constants = yearConstants(policy);
  const V = [...instalmentDates(valued, t).map(({before}) => before), reserves[t + 1]];
  const alive = (date: number): number => 1 - (date / m) * q;
  const discountedAt = (date: number): Sides => [
    V[date] * w ** date * alive(date),
    premium * instalmentsBySum(policy, q, date) - periodClaim * q * w * periodSums(policy, date)[0] + reserves[t]
  ];
  const [level, rising] = periodSums(policy, tau + 1);
  const periodsAdded = sumOver(
    tau + 1,
    (lambda) => ((premium / m) * alive(lambda)) / w ** (tau + 1 - lambda) - (periodClaim * q) / w ** (tau - lambda)
  );
  const force = q / alive(tau);
  return {
    survival: alive(tau),
    force,
    step: [(V[tau] + premium / m) / w - periodClaim * force, (V[tau + 1] * alive(tau + 1)) / alive(tau)],
    accumulated: [V[tau + 1] * alive(tau + 1), reserves[t] / w ** (tau + 1) + periodsAdded],
    discounted: discountedAt(tau + 1),
    survivorSum: [m * instalmentsBySum(policy, q, tau + 1), level - (q / m) * rising],
    wholeYear: discountedAt(m),
    recursion: [
      (1 - q) * reserves[t + 1],
      (1 + interest) * (reserves[t] + premium * oneYearAnnuity(constants, interest, q)) - constants.claim * q
    ]
  };
}

/** (23) and (28) without the paper's constants: every payment of the year, carried to its end at the actual interest. */
export function cashFlowResult({policy, premium, reserves}: Valuation, t: number, actual: ActualYear): number {
  const {interest, q, loading, spent} = actual;
  const received = (premium + loading - spent) * instalmentsBySum({...policy, interest}, q);
  const claims = q * (policy.yearEndClaims ? 1 : integrate((time) => (1 + interest) ** (1 - time), 0, 1));
  return (1 + interest) * (reserves[t] + received) - claims - (1 - q) * reserves[t + 1];
}
