import {approximationTest} from "../../../data/published/zwinggi-1943.js";
import {decompose} from "../../../lib/papers/zwinggi-1943/decomposition.js";
import {lapsePolicy, type LapseAssumptions} from "../../../lib/papers/zwinggi-1943/policy.js";
import {premiumsIfAny} from "../../../lib/papers/zwinggi-1943/survey.js";
import {ageAndTermTrial} from "./age-and-term.js";

const entries = approximationTest.rows.map(({key: [age, term]}) => ({age: Number(age), term: Number(term)}));

export const trial = ageAndTermTrial<"premium", LapseAssumptions>({
  quantities: {premium: "Premium with lapses"},
  paperFormula: "(21) Zwinggi",
  ages: [20, 60],
  terms: [2, 40],
  cases: [...new Map(entries.map((entry) => [`${entry.age} ${entry.term}`, entry])).values()],
  caseAt(_, assumptions) {
    const premiums = premiumsIfAny(assumptions);
    if (!premiums) return undefined;
    const policy = lapsePolicy(assumptions);
    const {gain} = decompose(policy);
    const gains = policy.lapseRates.map((_, year) => gain(year, year + 1));
    return {inputs: {...policy, ...premiums, gains}, exact: premiums.exact, paper: premiums.approximate};
  }
});
