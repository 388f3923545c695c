// Questions beyond the paper. Each may take seconds, so each is a generator that yields the share of its work done.
import {InputError, requireWhole} from "../../numeric/input-error.js";
import {tabulate} from "../../numeric/sum.js";
import * as risk from "../../risk/index.js";
import {roundSpan} from "../../risk/span.js";
import type {Ledger, RiskProcess} from "./ledger.js";
import {claimsOf, incomeOf, retentionOf, spanOf} from "./surplus.js";

export type Study<Result> = Generator<number, Result>;

export interface MethodRow {
  readonly method: risk.Method;
  readonly algorithm: risk.Algorithm;
  readonly order?: number;
  /** Null where the portfolio is not risk-bearing, or the algorithm refuses it. */
  readonly retention: number | null;
  /** The largest gap between its distribution function and that of the FFT in the same model. */
  readonly gap: number | null;
  readonly refusal?: string;
}

export interface MethodComparison {
  readonly span: number;
  readonly rows: readonly MethodRow[];
  /** Net stop-loss premiums in the two models. */
  readonly premiums: readonly {readonly retention: number; readonly collective: number; readonly individual: number}[];
}

const METHODS: readonly Pick<MethodRow, "method" | "algorithm" | "order">[] = [
  {method: "collective", algorithm: "fft"},
  {method: "collective", algorithm: "panjer"},
  {method: "individual", algorithm: "fft"},
  {method: "individual", algorithm: "convolution"},
  {method: "individual", algorithm: "de-pril"},
  ...[1, 2, 4].map((order) => ({method: "individual", algorithm: "kornya", order}) as const)
];

function largestGap(first: risk.Distribution, second: risk.Distribution): number {
  const offset = Math.round((second.start - first.start) / first.span);
  const end = Math.max(first.probabilities.length, offset + second.probabilities.length);
  let [gap, largest] = [0, 0];
  for (let k = Math.min(0, offset); k < end; k++) {
    gap += (first.probabilities[k] ?? 0) - (second.probabilities[k - offset] ?? 0);
    largest = Math.max(largest, Math.abs(gap));
  }
  return largest;
}

export function* compareMethods(ledger: Ledger, process: RiskProcess): Study<MethodComparison> {
  const risks = [...ledger.risks(process)];
  const income = incomeOf(ledger.totals(), process, ledger.basis);
  const {mean, variance} = risk.portfolioMoments(risks);
  const deviation = Math.sqrt(variance) || 1;
  // All need one grid, and the quadratic algorithms a short one.
  const span = spanOf(ledger.basis, process) ?? roundSpan(deviation / 500);
  const reference = {
    collective: risk.aggregateClaims(risks, {method: "collective", algorithm: "fft", span}),
    individual: risk.aggregateClaims(risks, {method: "individual", algorithm: "fft", span})
  };
  const rows: MethodRow[] = [];
  for (const options of METHODS) {
    yield rows.length / METHODS.length;
    try {
      const claims = risk.aggregateClaims(risks, {...options, span});
      const solved = risk.solveRetention(claims, income, ledger.basis.safety);
      const gap = largestGap(claims, reference[options.method]);
      rows.push({...options, retention: solved.riskBearing ? solved.retention : null, gap});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      rows.push({...options, retention: null, gap: null, refusal: error.message});
    }
  }
  const premiums = tabulate(81, (k) => {
    const retention = mean + (deviation * (k - 40)) / 10;
    return {
      retention,
      collective: risk.netStopLoss(reference.collective, retention),
      individual: risk.netStopLoss(reference.individual, retention)
    };
  });
  return {span, rows, premiums};
}

export interface SizeStudy {
  readonly riskBearing: true;
  readonly policies: number;
  /** The fewest policies of the same mix that bear their own risk, and the number from which P ≥ E X + a σ(X). */
  readonly smallest: number;
  readonly sufficient: number;
  /** Income less expected claims, for each policy. */
  readonly expectedResult: number;
  /** The margin B for each policy, at sizes from the smallest on. */
  readonly margins: readonly {readonly policies: number; readonly margin: number}[];
}

/** Scales the whole mix, so a record may count for a fraction of a policy. Only the collective model allows that. */
export function* studySize(ledger: Ledger, process: RiskProcess): Study<SizeStudy | risk.NotRiskBearing> {
  const risks = [...ledger.risks(process)];
  const totals = ledger.totals();
  const {policies} = totals;
  const {safety} = ledger.basis;
  const {mean, variance} = risk.portfolioMoments(risks);
  if (variance === 0) throw new InputError("this process has no random claims, so its size does not matter");
  const income = incomeOf(totals, process, ledger.basis);
  const found = risk.smallestRiskBearingMultiple(risks, {income, safety, step: 1 / policies});
  if (!found.riskBearing) return found;
  const smallest = Math.round(found.multiple * policies);
  const largest = Math.max(200 * smallest, 4 * policies);
  const steps = 16;
  const margins = [];
  for (let k = 0; k <= steps; k++) {
    yield k / (steps + 1);
    const size = Math.round(smallest * (largest / smallest) ** ((k / steps) ** 1.5));
    const scale = size / policies;
    const claims = risk.aggregateClaims(risks.map((one) => ({...one, count: one.count * scale})));
    const solved = risk.solveRetention(claims, income * scale, safety);
    if (solved.riskBearing) margins.push({policies: size, margin: solved.grossPremium / size});
  }
  return {
    riskBearing: true,
    policies,
    smallest,
    sufficient: found.sufficient * policies,
    expectedResult: (income - mean) / policies,
    margins
  };
}

export interface SimulatedYears {
  readonly riskBearing: true;
  readonly simulated: risk.SimulationSummary;
  readonly computed: Readonly<Record<Exclude<keyof risk.SimulationSummary, "years">, number>>;
  /** The insurer's expected result B − E (X − SB)₊, and the standard deviation of one year's. */
  readonly expectedResult: number;
  readonly resultDeviation: number;
  /** The insurer's mean result over the first so many years. */
  readonly path: readonly {readonly years: number; readonly meanResult: number}[];
}

export function* simulateYears(
  ledger: Ledger,
  process: RiskProcess,
  {years, seed}: {readonly years: number; readonly seed: number}
): Study<SimulatedYears | risk.NotRiskBearing> {
  requireWhole("years", years, 10);
  const claims = claimsOf(ledger, process);
  const solved = retentionOf(ledger, process, claims);
  if (!solved.riskBearing) return solved;
  const {method, safety} = ledger.basis;
  const {retention, netPremium, grossPremium} = solved;
  const span = spanOf(ledger.basis, process);
  const simulation = risk.startSimulation(ledger.risks(process), {method, span, seed, retention, safety});
  const path = [];
  for (let done = 0; done < years;) {
    const batch = Math.min(years - done, simulation.batchYears, done === 0 ? 10 : Math.ceil(done / 20));
    simulation.advance(batch);
    done += batch;
    path.push({years: done, meanResult: grossPremium - simulation.summary().netPremium.value});
    yield done / years;
  }
  return {
    riskBearing: true,
    simulated: simulation.summary(),
    computed: {
      mean: risk.mean(claims),
      standardDeviation: Math.sqrt(risk.variance(claims)),
      netPremium,
      grossPremium,
      exceedance: 1 - risk.cdf(claims, retention)
    },
    expectedResult: grossPremium - netPremium,
    resultDeviation: risk.grossStopLoss(claims, retention, 1) - netPremium,
    path
  };
}

/** Runs a study to its end. */
export function finish<Result>(study: Study<Result>, onProgress?: (share: number) => void): Result {
  for (let step = study.next(); ; step = study.next()) {
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
