// What the insurer must keep of a year's risk result, so that good years pay for bad ones. Hürlimann 1988, section 4.
import {findRoot} from "../numeric/root.js";
import {sumOver} from "../numeric/sum.js";
import type {Distribution} from "./distribution.js";
import {requireNumber} from "./portfolio.js";
import {excessOver, grossStopLoss, netStopLoss} from "./stop-loss.js";

export interface NotRiskBearing {
  readonly riskBearing: false;
  /** One plain sentence. */
  readonly reason: string;
}

export interface Retention {
  readonly riskBearing: true;
  /** SB. Where several solve the equation, the largest, which withholds the least. */
  readonly retention: number;
  readonly netPremium: number;
  /** BSL(SB) = income − SB: the constant B of (4.7). */
  readonly grossPremium: number;
  /** False where a lower retention solves the equation too: when the income is at most E X + a σ(X). */
  readonly unique: boolean;
}

export interface ProportionalRetention {
  readonly riskBearing: true;
  /** g of (4.8): the share of a positive result that the insurer keeps. Where two solve the equation, the smaller. */
  readonly share: number;
  /** g · E (income − X)₊. */
  readonly expectedRetained: number;
}

/** Amounts that differ by less than this share of the claims' scale count as equal. */
const TIE = 1e-12;

/** The amounts to the fewest digits, from seven, that tell them apart. */
function showApart(first: number, second: number): [number, number] {
  let digits = 7;
  while (digits < 17 && first.toPrecision(digits) === second.toPrecision(digits)) digits++;
  return [Number(first.toPrecision(digits)), Number(second.toPrecision(digits))];
}

export function belowExpectedClaims(income: number, expected: number): NotRiskBearing {
  const [shown, claims] = showApart(income, expected);
  return {riskBearing: false, reason: `the income of ${shown} does not exceed the expected claims of ${claims}`};
}

/**
 * SB + BSL(SB) has the slope F · (1 − a π / σ), where π and σ belong to the excess, and π / σ never rises (by the
 * Cauchy–Schwarz inequality). So it starts at E X + a σ(X), may fall, and then only rises. This is where it turns.
 */
function turningPoint(claims: Distribution, safety: number): number {
  const {start, span, probabilities} = claims;
  const falls = (retention: number): number => {
    const {mean, deviation} = excessOver(claims, retention);
    return safety * mean > deviation ? 1 : -1;
  };
  return findRoot(falls, start, start + span * probabilities.length) ?? start;
}

/** The least income with which the portfolio bears its own risk: the minimum of SB + BSL(SB). */
export function leastIncome(claims: Distribution, safety: number): number {
  const turn = turningPoint(claims, safety);
  return turn + grossStopLoss(claims, turn, safety);
}

/** Solves SB + BSL(SB) = income: (4.9), and (4.11) to (4.13). The income is that at the end of the year. */
export function solveRetention(claims: Distribution, income: number, safety: number): Retention | NotRiskBearing {
  requireNumber("income", income);
  const needed = (retention: number): number => retention + grossStopLoss(claims, retention, safety);
  const whole = excessOver(claims, claims.start);
  const expected = claims.start + whole.mean;
  const tie = TIE * (Math.abs(expected) + whole.deviation);
  const turn = turningPoint(claims, safety);
  if (needed(turn) > income + tie) {
    if (income < expected) return belowExpectedClaims(income, expected);
    const [shown, least] = showApart(income, needed(turn));
    const reason = `the income of ${shown} covers the expected claims but not their fluctuation, which takes at least ${least}`;
    return {riskBearing: false, reason};
  }
  // At a tie the curve is flat up to the least possible claim, and that end of the stretch is the answer.
  const lowest = claims.start + claims.span * claims.probabilities.findIndex((p) => p > 0);
  const retention =
    needed(turn) >= income - tie
      ? Math.min(income, Math.max(turn, lowest))
      : (findRoot((d) => (needed(d) < income ? -1 : 1), turn, income) ?? income);
  return {
    riskBearing: true,
    retention,
    netPremium: netStopLoss(claims, retention),
    grossPremium: grossStopLoss(claims, retention, safety),
    unique: income > needed(claims.start) + tie
  };
}

/**
 * Solves (4.6) for the proportional retention (4.8). The insurer's result is Y = g (P − X)₊ − (X − P)₊, and the
 * condition is E Y = a σ(Y): the loading counts against the insurer, as it does in the step to (4.9).
 */
export function solveProportionalRetention(
  claims: Distribution,
  income: number,
  safety: number
): ProportionalRetention | NotRiskBearing {
  requireNumber("income", income);
  requireNumber("safety", safety, 0);
  const {start, span, probabilities} = claims;
  const loss = excessOver(claims, income);
  if (loss.mean <= 0) return {riskBearing: true, share: 0, expectedRetained: 0};
  const gainAt = (i: number): number => Math.max(0, income - (start + i * span));
  const gain = sumOver(probabilities.length, (i) => probabilities[i] * gainAt(i));
  const gainVariance = sumOver(probabilities.length, (i) => probabilities[i] * (gainAt(i) - gain) ** 2);
  const deviation = (g: number): number =>
    Math.sqrt(g * g * gainVariance + 2 * g * gain * loss.mean + loss.deviation ** 2);
  const margin = (g: number): number => g * gain - loss.mean - safety * deviation(g);
  // The margin is concave in g, and for a large a it peaks before g = 1.
  const rises = (g: number): number => gain * deviation(g) - safety * (g * gainVariance + gain * loss.mean);
  const best = rises(1) >= 0 ? 1 : (findRoot(rises, 0, 1) ?? 0);
  if (margin(best) >= -TIE * (gain + loss.mean)) {
    const share = findRoot(margin, 0, best) ?? best;
    return {riskBearing: true, share, expectedRetained: share * gain};
  }
  if (gain < loss.mean) return belowExpectedClaims(income, start + excessOver(claims, start).mean);
  return {riskBearing: false, reason: "no share of the good years' results covers the fluctuation of the claims"};
}
