// What each reading of section 6 is worth.
import {netResult, technicalAccounts} from "./accounts.js";
import {
  asDescribed,
  asPrinted,
  exampleBasis,
  exampleLedger,
  examples,
  type ExampleId,
  type Readings
} from "./examples.js";
import {retentionOf, riskSplit} from "./surplus.js";

export interface KeyFigures {
  readonly openingReserve: number;
  readonly netResult: number;
  readonly income: number;
  readonly expectedClaims: number;
  readonly retention: number;
  readonly margin: number;
  readonly riskSurplus: number;
}

export function keyFigures(id: ExampleId, readings: Readings): KeyFigures {
  const ledger = exampleLedger(id, {...exampleBasis(), ...readings});
  const totals = ledger.totals();
  const solved = retentionOf(ledger, examples[id].process);
  if (!solved.riskBearing) throw new Error(`the paper's ${id} must bear their risk, but ${solved.reason}`);
  return {
    openingReserve: totals.openingGrossReserve,
    netResult: netResult(technicalAccounts(totals, ledger.basis).total),
    income: solved.income,
    expectedClaims: solved.expectedClaims,
    retention: solved.retention,
    margin: solved.grossPremium,
    riskSurplus: riskSplit(solved).surplus
  };
}

export interface ReadingEffects {
  readonly asPrinted: KeyFigures;
  /** The change from `asPrinted` when that one switch follows the text. */
  readonly changes: Readonly<Record<keyof Readings, KeyFigures>>;
  readonly asDescribed: KeyFigures;
}

export function readingEffects(id: ExampleId): ReadingEffects {
  const printed = keyFigures(id, asPrinted);
  const change = (name: keyof Readings): KeyFigures => {
    const figures = {...keyFigures(id, {...asPrinted, [name]: asDescribed[name]})};
    for (const key of Object.keys(figures) as (keyof KeyFigures)[]) figures[key] -= printed[key];
    return figures;
  };
  return {
    asPrinted: printed,
    changes: {
      annuityEndAge: change("annuityEndAge"),
      mortalityYearOlder: change("mortalityYearOlder"),
      incomeAtActualInterest: change("incomeAtActualInterest")
    },
    asDescribed: keyFigures(id, asDescribed)
  };
}
