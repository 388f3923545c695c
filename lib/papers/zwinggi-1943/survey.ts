// Beyond Zwinggi 1943: where lapses raise the premium, and how far the paper's two conclusions reach.
import {InputError} from "../../numeric/input-error.js";
import {findRoot} from "../../numeric/root.js";
import {annual} from "./annual.js";
import {lapsePremiums, type LapsePremiums} from "./decomposition.js";
import {endowmentContract, lapsePolicy, type LapseAssumptions} from "./policy.js";
import {dividendScale, lapseCurve, type DividendSystem, type LapseCurveId} from "./printed-cases.js";

/** The premiums, or undefined where the assumptions allow none, as at the edge of a map. */
export function premiumsIfAny(assumptions: LapseAssumptions): LapsePremiums | undefined {
  try {
    return lapsePremiums(lapsePolicy(assumptions));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What lapses do to the premium, as a fraction of it: negative if they lower it. */
export function premiumChange(assumptions: LapseAssumptions): number | undefined {
  const premiums = premiumsIfAny(assumptions);
  return premiums && premiums.exact / premiums.withoutLapse - 1;
}

export function withSurrenderInterest(assumptions: LapseAssumptions, interest: number): LapseAssumptions {
  return {...assumptions, surrender: {...assumptions.surrender, interest}};
}

/** The surrender basis's interest at which lapses leave the premium unchanged, if one lies between −5 % and 15 %. */
export function breakEvenInterest(assumptions: LapseAssumptions): number | undefined {
  const withoutLapse = premiumsIfAny(assumptions)?.withoutLapse;
  if (withoutLapse === undefined) return undefined;
  const change = (interest: number): number =>
    annual.premium(endowmentContract(lapsePolicy(withSurrenderInterest(assumptions, interest)))) / withoutLapse - 1;
  const [low, high] = [-0.05, 0.15];
  return change(low) > 1e-12 && change(high) < -1e-12 ? findRoot(change, low, high) : undefined;
}

/** The paper has lapse rates for these terms: C, or D in a crisis, below 20 years, and B = A, or E, from there on. */
export const conclusionGrid = {
  ages: [20, 25, 30, 35, 40, 45, 50, 55],
  terms: [10, 15, 20, 25],
  interests: [0.02, 0.0275, 0.035]
} as const;

export interface ConclusionTest {
  readonly cases: number;
  /** The least and the greatest `premiumChange` with normal lapses, for each dividend system. */
  readonly level: readonly [number, number];
  readonly rising: readonly [number, number];
  /** With level dividends, the share of cases in which lapses raise the premium. */
  readonly raisedNormally: number;
  readonly raisedInCrisis: number;
  /** With level dividends, the share in which a crisis needs a higher premium than normal lapses do. */
  readonly dearerInCrisis: number;
}

export type SurveyBasis = Pick<LapseAssumptions, "table" | "alpha" | "beta" | "gamma">;

/**
 * The paper's conclusions on every case of the grid, with surrender values on the tariff's table at the tariff's
 * interest plus `margin`. Undefined if the table covers no case.
 */
export function testConclusions(basis: SurveyBasis, margin: number): ConclusionTest | undefined {
  const {ages, terms, interests} = conclusionGrid;
  const changes = (system: DividendSystem, lapses: (term: number) => LapseCurveId): number[] =>
    terms.flatMap((term) => {
      const lists = {dividends: dividendScale(system, term), lapseRates: lapseCurve(lapses(term), term)};
      return interests.flatMap((interest) => {
        const surrender = {table: basis.table, interest: interest + margin};
        return ages.flatMap((age) => premiumChange({...basis, ...lists, age, term, interest, surrender}) ?? []);
      });
    });
  const normal = (term: number): LapseCurveId => (term < 20 ? "C" : "A");
  const level = changes("I", normal);
  const rising = changes("II", normal);
  const crisis = changes("I", (term) => (term < 20 ? "D" : "E"));
  if (level.length === 0 || crisis.length !== level.length) return undefined;
  const range = (values: number[]): [number, number] => [Math.min(...values), Math.max(...values)];
  const raised = (values: number[]): number => values.filter((change) => change > 0).length / values.length;
  return {
    cases: level.length,
    level: range(level),
    rising: range(rising),
    raisedNormally: raised(level),
    raisedInCrisis: raised(crisis),
    dearerInCrisis: raised(crisis.map((change, k) => change - level[k]))
  };
}
