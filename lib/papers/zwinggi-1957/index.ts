export type {Loading} from "./loading.js";
export {poleInterest, policyOn, unitValues, withLoading, type Basis, type Policy, type UnitValues} from "./policy.js";
export {paperBasis, printedCases} from "./printed-cases.js";
export {equivalenceSides, refundValues, type ExtraPremiums, type RefundValues} from "./refund.js";
export {additiveSurvey, errorAt, errorOf, type AdditiveSurvey, type Quantity} from "./survey.js";
