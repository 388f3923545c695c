export {annuityFromColumns, instalmentColumns, type InstalmentRow} from "./columns.js";
export {allAnnual, allContinuous, shortcutError, shortcutValues} from "./comparison.js";
export {oneYearAnnuity, yearConstants, type Timing, type YearConstants} from "./constants.js";
export {actualYear, gainBySource, type ActualYear, type Experience, type Gain} from "./gain.js";
export {instalmentDates, type InstalmentDate} from "./instalment-dates.js";
export {policyOn, presentValues, type Policy, type PresentValues} from "./policy.js";
export {prospectiveBalances, retrospectiveBalances, valuation, type Balance, type Valuation} from "./reserves.js";
export {tariffValues, type Tariff, type TariffValues} from "./tariff.js";
