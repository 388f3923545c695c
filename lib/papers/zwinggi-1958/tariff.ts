// The tariff premium of Zwinggi 1958, (21).
import {InputError} from "../../numeric/input-error.js";
import {sumOver} from "../../numeric/sum.js";
import {presentValues, yearlyInstalments, type Policy} from "./policy.js";

export interface Tariff {
  /** Costs: α once and γ a year, per unit of sum insured, and β as a share of the premium net of dividends. */
  readonly alpha?: number;
  readonly beta?: number;
  readonly gamma?: number;
  /** Δ by policy year, as fractions of the tariff premium. Entries past the term are not used. */
  readonly dividends?: readonly number[];
  /** The annuity beside γ is illegible in the transcription. This takes ā for it, in place of ä⁽ᵐ⁾. */
  readonly continuousCosts?: boolean;
}

export interface TariffValues {
  /** π⁽ᵐ⁾, a year. */
  readonly premium: number;
  /** The left side of (21): benefits and the costs α and γ. */
  readonly outgo: number;
  /** ä⁽ᵐ⁾(Δ). */
  readonly dividendAnnuity: number;
  /** What π pays for, as level amounts a year that add up to it. */
  readonly parts: Readonly<Record<"net" | "acquisition" | "administration" | "collection" | "dividends", number>>;
}

export function tariffValues(policy: Policy, tariff: Tariff): TariffValues {
  const {alpha = 0, beta = 0, gamma = 0, dividends, continuousCosts} = tariff;
  const term = policy.rates.length;
  if (dividends && dividends.length < term)
    throw new InputError(`dividends must have an entry for each of the ${term} policy years, not ${dividends.length}`);
  if (!(beta < 1)) throw new InputError(`beta must be below 1, not ${beta}: collection would take the whole premium`);
  const {annuity, benefits, premium: net} = presentValues(policy);
  const instalments = yearlyInstalments(policy);
  const dividendAnnuity = dividends ? sumOver(term, (t) => dividends[t] * instalments[t]) : 0;
  const cashAnnuity = annuity - dividendAnnuity;
  // Less than this is rounding error.
  if (!(cashAnnuity > 1e-12 * annuity))
    throw new InputError("dividends leave no premium: they are worth as much as all the premiums, or more");
  const costs = gamma * (continuousCosts ? presentValues({...policy, frequency: Infinity}).annuity : annuity);
  const outgo = benefits + alpha + costs;
  const premium = outgo / ((1 - beta) * cashAnnuity);
  const parts = {
    net,
    acquisition: alpha / annuity,
    administration: costs / annuity,
    collection: (beta * premium * cashAnnuity) / annuity,
    dividends: (premium * dividendAnnuity) / annuity
  };
  return {premium, outgo, dividendAnnuity, parts};
}
