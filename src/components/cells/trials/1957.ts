import type {Loading} from "../../../lib/papers/zwinggi-1957/loading.js";
import {policyOn, type Basis} from "../../../lib/papers/zwinggi-1957/policy.js";
import {printedCases} from "../../../lib/papers/zwinggi-1957/printed-cases.js";
import {refundValues} from "../../../lib/papers/zwinggi-1957/refund.js";
import {errorAt, type Quantity} from "../../../lib/papers/zwinggi-1957/survey.js";
import {ageAndTermTrial} from "./age-and-term.js";

export const trial = ageAndTermTrial<Quantity, Basis & {loading: Loading}>({
  quantities: {factor: "Refund factor", extra: "Extra premium", refundable: "Refundable extra premium"},
  paperFormula: "Zwinggi",
  ages: [20, 69],
  terms: [1, 50],
  cases: printedCases(),
  caseAt(target, assumptions) {
    const {interest, loading} = assumptions;
    if (errorAt(assumptions, assumptions, loading, target) === undefined) return undefined;
    const values = refundValues(policyOn(assumptions, assumptions), loading);
    return {inputs: {...values, interest, loading}, exact: values.exact[target]!, paper: values.approximate[target]!};
  }
});
