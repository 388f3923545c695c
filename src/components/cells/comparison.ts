import {html} from "npm:htl";
import {categoryMap, errorMap} from "../figures/grid-map.js";
import type {Point} from "../figures/line-chart.js";
import {bestOf} from "../../lib/numeric/ranking.js";
import type {OwnFormula} from "./messages.js";
import {rankingTable} from "./ranking-table.js";
import type {Comparison, Errors} from "./trials/age-and-term.js";

/** Of the reader's formulas for one quantity, in their order. */
export const ownColours = ["purple", "red", "grey"] as const;

type Compared = OwnFormula<string, Comparison>;

function figuresOf(own: readonly Compared[], tolerance: number): HTMLElement[] {
  const {quantity, paperFormula, ages, terms, cases, onPaperCases} = own[0].verdict;
  const at = ({verdict}: Compared, age: number, term: number): Errors => verdict.map[age - ages[0]][term - terms[0]];
  const grid = {
    x: {label: "Age x", values: ages},
    y: {label: "Term n, years", values: terms},
    cases: {name: "The paper's policies", points: cases.map(({age, term}): Point => [age, term])},
    height: 300
  };
  const ranking = rankingTable({
    title: `${quantity}: the formulas at the paper's ages and terms`,
    caseLabel: "$x, n$",
    cases: cases.map(({age, term}) => `${age}, ${term}`),
    formulas: [
      {name: paperFormula, errors: onPaperCases.map((errors) => errors?.[0])},
      ...own.map(({name, verdict}) => ({name, errors: verdict.onPaperCases.map((errors) => errors?.[1]), own: true}))
    ]
  });
  const errorMaps = own.map((formula) =>
    errorMap({
      ...grid,
      title: `${quantity}: the error of your formula (${formula.letter})`,
      value: (age, term) => at(formula, age, term)?.slice(1).find(Number.isFinite),
      tolerance,
      unit: "‰"
    })
  );
  const closest = categoryMap({
    ...grid,
    title: `${quantity}: which formula is closest?`,
    categories: [
      {name: paperFormula, short: "paper", colour: "blue"},
      ...own.map(({name, letter}, k) => ({name, plain: true, short: `(${letter})`, colour: ownColours[k]}))
    ],
    value(age, term) {
      const errors = at(own[0], age, term);
      return errors && bestOf([errors[0], ...own.map((formula) => at(formula, age, term)?.[1] ?? NaN)]);
    }
  });
  return [ranking, ...errorMaps, closest];
}

/** The reader's formulas against the paper's, after an `ageAndTermTrial`: for each quantity, a ranking and maps. */
export function comparison(formulas: readonly Compared[], tolerance: number): HTMLElement {
  const targets = [...new Set(formulas.map(({target}) => target))];
  const groups = targets.map((target) => formulas.filter((formula) => formula.target === target));
  return html`<div>${groups.flatMap((own) => figuresOf(own, tolerance))}</div>`;
}
