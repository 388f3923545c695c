import type {AggregateClaims} from "../../risk/index.js";
import {technicalAccounts, type Interpretation, type TechnicalAccounts} from "./accounts.js";
import type {Ledger, RiskProcess, Totals} from "./ledger.js";
import {claimsOf, retentionOf, surplusOf, type Retentions, type SurplusBySource} from "./surplus.js";

/** All that the paper computes for a portfolio. Plain data, which a worker can post and JSON can hold. */
export interface PortfolioReport {
  readonly totals: Totals;
  readonly accounts: TechnicalAccounts;
  readonly retentions: Retentions;
  readonly surplus: Readonly<Record<Interpretation, SurplusBySource>>;
}

/** `claims` is for a caller who has the distributions already. */
export function reportOf(
  ledger: Ledger,
  claims: (process: RiskProcess) => AggregateClaims = (process) => claimsOf(ledger, process)
): PortfolioReport {
  const totals = ledger.totals();
  const retentions = {
    gross: retentionOf(ledger, "gross", claims("gross")),
    net: retentionOf(ledger, "net", claims("net")),
    cost: retentionOf(ledger, "cost", claims("cost"))
  };
  return {
    totals,
    accounts: technicalAccounts(totals, ledger.basis),
    retentions,
    surplus: surplusOf(totals, retentions, ledger.basis)
  };
}
