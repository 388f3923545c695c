// The extra premium of an impaired life, with and without its refund on survival: Zwinggi 1957, (1) to (6).
import {survivalRatio, tabulatedGamma, type Loading} from "./loading.js";
import {annuityLost, unitValues, withLoading, type Policy, type UnitValues} from "./policy.js";

export interface ExtraPremiums {
  /** Z, without refund. */
  readonly extra: number;
  /** F, and Z′ = F·Z. Undefined at and past the pole, where they would be infinite or negative. */
  readonly factor: number | undefined;
  readonly refundable: number | undefined;
}

export interface RefundValues {
  readonly normal: UnitValues;
  readonly loaded: UnitValues;
  readonly exact: ExtraPremiums;
  /** By (1) and (5), or for an additive loading by (2) and (6). */
  readonly approximate: ExtraPremiums;
}

/** `kept` is 1/F: the share of a refundable premium's value that is not handed back. */
function premiums(extra: number, kept: number): ExtraPremiums {
  const factor = kept > 0 && 1 / kept < Infinity ? 1 / kept : undefined;
  return {extra, factor, refundable: factor === undefined ? undefined : factor * extra};
}

/** Z = P⁽ᵞ⁾ − P = 1/ä⁽ᵞ⁾ − 1/ä, and the factor of (4). */
export function exactValues(
  policy: Policy,
  loading: Loading,
  normal: UnitValues = unitValues(policy)
): Omit<RefundValues, "approximate"> {
  const loaded = unitValues(withLoading(policy, loading));
  const extra = annuityLost(policy, loading) / (normal.annuity * loaded.annuity);
  return {normal, loaded, exact: premiums(extra, loaded.margin / loaded.annuity)};
}

/** Z⁽¹⁾ of (1), or Z⁽ᵏ⁾/k of (2): the tabulated extra premium for each unit of γ. */
export function extraPremiumSlope(policy: Policy, loading: Loading, normal?: UnitValues): number {
  const gamma = tabulatedGamma(loading);
  return exactValues(policy, {...loading, gamma}, normal).exact.extra / gamma;
}

/** (1) and (5), or (2) and (6): everything from normal mortality and the one tabulated slope. */
export function approximatePremiums(normal: UnitValues, loading: Loading, slope: number): ExtraPremiums {
  const extra = loading.gamma * slope;
  const refund = normal.refund * survivalRatio(loading, normal.survival, normal.term);
  return premiums(extra, 1 - refund / normal.annuity - refund * extra);
}

export function refundValues(policy: Policy, loading: Loading): RefundValues {
  const values = exactValues(policy, loading);
  const slope = extraPremiumSlope(policy, loading, values.normal);
  return {...values, approximate: approximatePremiums(values.normal, loading, slope)};
}

/** (3): the benefits with the refund, and the premiums, for a refundable extra premium Z′. */
export function equivalenceSides(
  {normal, loaded}: Pick<RefundValues, "normal" | "loaded">,
  refundable: number
): [benefits: number, premiums: number] {
  return [loaded.endowment + refundable * loaded.refund, (normal.premium + refundable) * loaded.annuity];
}
