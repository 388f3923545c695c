export {annual, yearSides} from "./annual.js";
export {continuous, reserveSlope} from "./continuous.js";
export type {Contract, Decrement, ExitBenefit, Form, Valuation} from "./contract.js";
export {
  decompose,
  lapseCover,
  lapsePremiums,
  payingOnLapse,
  premiumRefundingReserve,
  withDividendsAsAmounts,
  type Decomposition,
  type LapsePremiums
} from "./decomposition.js";
export {withScaledRates, withScaledRisks} from "./equivalence.js";
export {gainCover, jacobTerms, type GainCover, type JacobTerms} from "./neglected.js";
export {endowmentContract, lapsePolicy, type LapseAssumptions, type Policy} from "./policy.js";
export {dividendScale, lapseCurve, type DividendSystem, type LapseBasis, type LapseCurveId} from "./printed-cases.js";
export {payingZillmerReserve, sharingDividendReserve, type SpecialCase} from "./special-cases.js";
export {inSteps} from "./steps.js";
export type {SurrenderRule, SurrenderScale} from "./surrender.js";
export {lapseYears, levelledLapseGains, premiumParts, type LapseYear, type PremiumParts} from "./years.js";
