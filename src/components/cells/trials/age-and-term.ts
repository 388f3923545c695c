// The trial of a chapter on one life, with one formula of the paper for each quantity: at every age and term.
import {errorPerMille} from "../../../lib/numeric/relative-error.js";
import type {Trial} from "./trial.js";

export interface Entry {
  readonly age: number;
  readonly term: number;
}

/** In ‰. Undefined where there is no policy, and NaN where a formula gives no number. */
export type Errors = readonly [paper: number, own: number] | undefined;

export interface Comparison {
  readonly quantity: string;
  readonly paperFormula: string;
  readonly ages: readonly number[];
  readonly terms: readonly number[];
  readonly cases: readonly Entry[];
  readonly onPaperCases: readonly Errors[];
  /** By index of age and of term. */
  readonly map: readonly (readonly Errors[])[];
}

interface Setup<Target extends string, Assumptions> {
  readonly quantities: Readonly<Record<Target, string>>;
  readonly paperFormula: string;
  readonly ages: readonly [first: number, last: number];
  readonly terms: readonly [first: number, last: number];
  readonly cases: readonly Entry[];
  /** What a formula is given, and the values that it is set against. Undefined where there is no such policy. */
  caseAt(target: Target, assumptions: Assumptions & Entry): {inputs: object; exact: number; paper: number} | undefined;
}

const span = ([first, last]: readonly [number, number]): number[] =>
  Array.from({length: last - first + 1}, (_, k) => first + k);

export function ageAndTermTrial<Target extends string, Assumptions extends object>(
  setup: Setup<Target, Assumptions>
): Trial<Target, Comparison> {
  const {quantities, paperFormula, cases, caseAt} = setup;
  const [ages, terms] = [span(setup.ages), span(setup.terms)];
  return {
    targets: Object.keys(quantities) as Target[],
    judge(target, formula, assumptions: Assumptions) {
      function errorsAt(entry: Entry): Errors {
        const found = caseAt(target, {...assumptions, ...entry});
        if (!found) return undefined;
        const {inputs, exact, paper} = found;
        return [errorPerMille(paper, exact), errorPerMille(formula({...entry, ...inputs}), exact)];
      }
      const onPaperCases = cases.map(errorsAt);
      const map = ages.map((age) => terms.map((term) => errorsAt({age, term})));
      return {quantity: quantities[target], paperFormula, ages, terms, cases, onPaperCases, map};
    }
  };
}
