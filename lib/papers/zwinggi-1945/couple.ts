// The exact values that Zwinggi 1945 approximates: one endowment, written on five statuses.
import {discountRate} from "../../life/interest.js";
import {annuityDue} from "../../life/present-values.js";
import {premiumFromAnnuity, reserveFromAnnuities} from "../../life/reserves.js";
import {certain, inForce, jointLife, lastSurvivor, type Status} from "../../life/status.js";
import {requireWhole} from "../../numeric/input-error.js";
import {roundHalfUp} from "../../numeric/rounding.js";

export interface Couple {
  readonly first: Status;
  readonly second: Status;
  readonly interest: number;
  readonly term: number;
  /** Round each annuity to three decimals before using it, as the author's tables did. */
  readonly threeDecimals?: boolean;
}

/** One quantity for each life alone, until the first death, until the second death, and with no mortality. */
export interface ByStatus<T = number> {
  readonly first: T;
  readonly second: T;
  readonly joint: T;
  readonly last: T;
  readonly certain: T;
}

export interface CoupleValues {
  /** ä at entry. */
  readonly annuity: ByStatus;
  /** ä for the rest of the term, with both alive at the duration. */
  readonly laterAnnuity: ByStatus;
  readonly premium: ByStatus;
  /** ₜV with both alive. */
  readonly reserve: ByStatus;
}

export function byStatus<T>(value: (name: keyof ByStatus) => T): ByStatus<T> {
  return {
    first: value("first"),
    second: value("second"),
    joint: value("joint"),
    last: value("last"),
    certain: value("certain")
  };
}

export function statusesOf({first, second}: Pick<Couple, "first" | "second">): ByStatus<Status> {
  return {first, second, joint: jointLife(first, second), last: lastSurvivor(first, second), certain: certain()};
}

function annuitiesAt({first, second, interest, term, threeDecimals}: Couple, duration: number): ByStatus {
  if (duration === term) return byStatus(() => 0);
  const statuses = statusesOf(
    duration === 0 ? {first, second} : {first: first.after(duration), second: second.after(duration)}
  );
  const exact = byStatus((name) => annuityDue(statuses[name], {interest, term: term - duration}));
  if (!threeDecimals) return exact;
  const rounded = byStatus((name) => roundHalfUp(exact[name], 3));
  // Nobody tabulated last-survivor annuities: they were put together from three tabulated ones.
  return {...rounded, last: roundHalfUp(rounded.first + rounded.second - rounded.joint, 3)};
}

/** Annuities, premiums and reserves of the five endowments, `duration` years after entry. */
export function coupleValues(couple: Couple, duration: number): CoupleValues {
  requireWhole("term", couple.term, 1);
  requireWhole("duration", duration, 0, couple.term);
  const annuity = annuitiesAt(couple, 0);
  const laterAnnuity = duration === 0 ? annuity : annuitiesAt(couple, duration);
  const d = discountRate(couple.interest);
  return {
    annuity,
    laterAnnuity,
    premium: byStatus((name) => premiumFromAnnuity(annuity[name], d)),
    reserve: byStatus((name) => reserveFromAnnuities(annuity[name], laterAnnuity[name]))
  };
}

/** The second-death reserve that (14) describes: one amount for every couple of which at least one is alive. */
export function pooledReserve(couple: Couple, duration: number): number {
  const {interest, term} = couple;
  requireWhole("duration", duration, 0, term);
  if (duration === term) return 1;
  const {last} = statusesOf(couple);
  const later = annuityDue(inForce(last, duration), {interest, term: term - duration});
  return reserveFromAnnuities(annuityDue(last, {interest, term}), later);
}

export interface SecondDeathState {
  /** The state's share of the policies in force. */
  readonly share: number;
  /** What a policy in that state needs, still paying the couple's premium. */
  readonly reserve: number;
}

/** The three states of a second-death policy in force. Their reserves, weighted by their shares, are the pooled one. */
export function secondDeathStates(
  couple: Couple,
  duration: number
): Record<"both" | "firstOnly" | "secondOnly", SecondDeathState> {
  const {annuity, laterAnnuity} = coupleValues({...couple, threeDecimals: false}, duration);
  const px = couple.first.survival(duration);
  const py = couple.second.survival(duration);
  const left = statusesOf(couple).last.survival(duration);
  const state = (probability: number, later: number): SecondDeathState => ({
    share: left === 0 ? 0 : probability / left,
    reserve: reserveFromAnnuities(annuity.last, later)
  });
  return {
    both: state(px * py, laterAnnuity.last),
    firstOnly: state(px * (1 - py), laterAnnuity.first),
    secondOnly: state((1 - px) * py, laterAnnuity.second)
  };
}
