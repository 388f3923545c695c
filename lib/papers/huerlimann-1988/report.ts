import {technicalAccounts, type Interpretation, type TechnicalAccounts} from "./accounts.js";
import type {Ledger, Totals} from "./ledger.js";
import {retentionOf, surplusOf, type Retentions, type SurplusBySource} from "./surplus.js";

/** All that the paper computes for a portfolio. Plain data, which a worker can post and JSON can hold. */
export interface PortfolioReport {
  readonly totals: Totals;
  readonly accounts: TechnicalAccounts;
  readonly retentions: Retentions;
  readonly surplus: Readonly<Record<Interpretation, SurplusBySource>>;
}

export function reportOf(ledger: Ledger): PortfolioReport {
  const totals = ledger.totals();
  const retentions = {
    gross: retentionOf(ledger, "gross"),
    net: retentionOf(ledger, "net"),
    cost: retentionOf(ledger, "cost")
  };
  return {
    totals,
    accounts: technicalAccounts(totals, ledger.basis),
    retentions,
    surplus: surplusOf(totals, retentions, ledger.basis)
  };
}
