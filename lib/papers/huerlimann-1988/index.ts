// Hürlimann 1988: the general life insurance, the technical accounts of a portfolio, and its surplus.
//
//   const ledger = new Ledger({...paperBasis(), actualCosts: 320_000});
//   ledger.add({tariff: "endowment", sex: "male", age: 25, term: 40, year: 10, deathBenefit: 100_000, count: 100});
//   const {accounts, retentions, surplus} = reportOf(ledger);
export {
  ACCOUNT_LINES,
  investedCapital,
  netResult,
  resultBySource,
  technicalAccounts,
  type Account,
  type AccountLine,
  type Interpretation,
  type Processes,
  type TechnicalAccounts
} from "./accounts.js";
export {paperBasis, type AccountBasis} from "./basis.js";
export {valueInsurance, type Benefits, type GeneralInsurance, type ValuedInsurance} from "./insurance.js";
export {Ledger, ledgerOf, MAX_RECORDS, type RiskProcess, type Totals} from "./ledger.js";
export {SEXES, type Policy, type Sex} from "./policy.js";
export {priceInsurance, type Contract, type CostRates, type PricedInsurance, type PricingBasis} from "./pricing.js";
export {reportOf, type PortfolioReport} from "./report.js";
export {
  claimsOf,
  incomeOf,
  retentionOf,
  splitResult,
  surplusOf,
  type ProcessRetention,
  type Retentions,
  type Split,
  type SurplusBySource
} from "./surplus.js";
export {checkPolicy, type PolicyYear} from "./tariff-book.js";
export {contractOf, TARIFFS, type Tariff, type TariffTerms} from "./tariffs.js";
export {yearOf, yearsOf, type InsuranceYear, type YearAmounts} from "./year.js";
