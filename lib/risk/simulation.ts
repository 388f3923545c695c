// Many independent years, drawn from the risks themselves: a check that shares no arithmetic with the grid.
import {InputError, requireWhole} from "../numeric/input-error.js";
import {seededRandom} from "../numeric/random.js";
import {nearestCell, requireSpan} from "./lattice.js";
import {readPortfolio, requireNumber, type Method, type Risk} from "./portfolio.js";
import {samplerOf} from "./sampler.js";

/** Random draws in a batch: about a twentieth of a second as a suggestion, and some seconds at most. */
const BATCH_DRAWS = 5e5;
const MAX_DRAWS = 1e8;

export interface SimulationOptions {
  readonly method?: Method;
  /** Rounds the amounts to the nearest multiple, as `aggregateClaims` does. By default they stay as they are. */
  readonly span?: number;
  /** A whole number; 1 by default. The same seed gives the same years, however they are batched. */
  readonly seed?: number;
  readonly retention: number;
  readonly safety: number;
}

export interface Estimate {
  readonly value: number;
  readonly standardError: number;
}

export interface SimulationSummary {
  readonly years: number;
  readonly mean: Estimate;
  readonly standardDeviation: Estimate;
  readonly netPremium: Estimate;
  readonly grossPremium: Estimate;
  /** The share of years whose claims pass the retention. */
  readonly exceedance: Estimate;
}

export interface Simulation {
  /** A number of years that takes a small fraction of a second: a good step between reports of progress. */
  readonly batchYears: number;
  /** Draws more years, and returns their total claims. */
  advance(years: number): Float64Array;
  /** The estimates from all years so far, of which there must be two. */
  summary(): SimulationSummary;
}

/** Central moments up to the fourth, updated one value at a time (Welford, Pébay). */
class RunningMoments {
  count = 0;
  private mean = 0;
  private second = 0;
  private third = 0;
  private fourth = 0;

  add(value: number): void {
    const n = ++this.count;
    const step = (value - this.mean) / n;
    const square = step * step * n * (n - 1);
    this.mean += step;
    this.fourth += step * (step * (square * (n * n - 3 * n + 3) + 6 * this.second) - 4 * this.third);
    this.third += step * (square * (n - 2) - 3 * this.second);
    this.second += square;
  }

  /** ofMean · mean + ofDeviation · standard deviation, with its standard error by the delta method. */
  estimate(ofMean: number, ofDeviation: number): Estimate {
    const n = this.count;
    const variance = this.second / (n - 1);
    if (variance === 0) return {value: ofMean * this.mean, standardError: 0};
    const ofVariance = ofDeviation / (2 * Math.sqrt(variance));
    const spread =
      ofMean ** 2 * variance +
      (2 * ofMean * ofVariance * this.third) / n +
      ofVariance ** 2 * (this.fourth / n - (this.second / n) ** 2);
    return {
      value: ofMean * this.mean + ofDeviation * Math.sqrt(variance),
      standardError: Math.sqrt(Math.max(0, spread) / n)
    };
  }
}

export function startSimulation(risks: Iterable<Risk>, options: SimulationOptions): Simulation {
  const {method, span, seed = 1, retention, safety} = options;
  requireNumber("retention", retention);
  requireNumber("safety", safety, 0);
  if (span !== undefined) requireSpan(span);
  const portfolio = readPortfolio(risks, method);
  const amounts = span === undefined ? portfolio.amounts : portfolio.amounts.map((x) => nearestCell(x, span) * span);
  if (!amounts.every(Number.isFinite)) throw new InputError(`span ${span} is too fine for these amounts`);
  const {draw, cost} = samplerOf({...portfolio, amounts}, seededRandom(seed));
  const [claims, excess, exceeded] = [new RunningMoments(), new RunningMoments(), new RunningMoments()];
  return {
    batchYears: Math.ceil(BATCH_DRAWS / cost),
    advance(years) {
      requireWhole("years in one batch", years, 0, Math.ceil(MAX_DRAWS / cost));
      const totals = new Float64Array(years);
      for (let year = 0; year < years; year++) {
        const total = (totals[year] = draw());
        claims.add(total);
        excess.add(Math.max(0, total - retention));
        exceeded.add(total > retention ? 1 : 0);
      }
      return totals;
    },
    summary() {
      requireWhole("years", claims.count, 2);
      return {
        years: claims.count,
        mean: claims.estimate(1, 0),
        standardDeviation: claims.estimate(0, 1),
        netPremium: excess.estimate(1, 0),
        grossPremium: excess.estimate(1, safety),
        exceedance: exceeded.estimate(1, 0)
      };
    }
  };
}
