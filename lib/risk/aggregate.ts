// The distribution of a year's aggregate claims: chooses a grid and an algorithm, and bounds the work before it starts.
import {InputError, requireWhole} from "../numeric/input-error.js";
import {byConvolution, convolutionCost} from "./convolution.js";
import type {Distribution} from "./distribution.js";
import {byFourier} from "./fourier.js";
import {requireSpan, toLattice, type Lattice, type Masses, type Rounding} from "./lattice.js";
import {momentsOf, readPortfolio, type Method, type Moments, type Portfolio, type Risk} from "./portfolio.js";
import {byRecursion, recursionCost} from "./recursion.js";
import {kornyaBound} from "./series.js";
import {commonSpan, roundSpan, widthOf} from "./span.js";
import {pointsOf, windowOf, type Window} from "./window.js";

export type Algorithm = "fft" | "panjer" | "convolution" | "de-pril" | "kornya";

/** The algorithms of each model. All but Kornya's are exact on the grid. */
export const algorithms: Readonly<Record<Method, readonly Algorithm[]>> = {
  collective: ["fft", "panjer"],
  individual: ["fft", "convolution", "de-pril", "kornya"]
};

/** The most points that a grid may have. */
export const MAX_GRID_POINTS = 2 ** 22;
export const MAX_ORDER = 100;
/** The most multiplications that a quadratic algorithm may take: a few seconds. */
const MAX_WORK = 1e9;
/** Up to this much work the default prefers a direct algorithm, whose small probabilities keep their digits. */
const SMALL_WORK = 2e5;
/** An automatic grid has at least about FEW_POINTS unless it is exact, and passes MANY_POINTS only if it must. */
const FEW_POINTS = 2 ** 16;
const MANY_POINTS = 2 ** 20;
/** The share by which splitting the amounts may raise the variance: as an aim, before a longer grid, and at all. */
const ADDED_VARIANCE = {aim: 1e-6, fair: 1e-4, limit: 1e-2};

export interface AggregateOptions {
  /** `collective` by default. */
  readonly method?: Method;
  /** By default the FFT, or a direct algorithm for a very small portfolio. */
  readonly algorithm?: Algorithm;
  /** Amounts are rounded to the nearest multiple of it. Without it, the grid keeps the mean exactly. */
  readonly span?: number;
  /** How many terms Kornya's approximation keeps. By default, enough for a bound of 1e-6. */
  readonly order?: number;
}

export interface AggregateClaims extends Distribution {
  readonly method: Method;
  readonly algorithm: Algorithm;
  /** The closed forms, before any rounding. */
  readonly exact: Moments;
  /** A proven bound on the probability outside the grid, which the FFT wraps around and a recursion leaves out. */
  readonly wrapAroundBound: number;
  readonly rounding: Rounding;
  /** Only for Kornya's approximation: its order, and a bound on the sum of the errors of all its probabilities. */
  readonly approximation?: {readonly order: number; readonly bound: number};
}

interface Grid {
  readonly lattice: Lattice;
  readonly range: Window;
}

function gridOf(lattice: Lattice): Grid {
  return {lattice, range: windowOf(lattice)};
}

function kornyaOrder(lattice: Lattice, order: number | undefined): number {
  if (lattice.q.includes(0.5))
    throw new InputError("algorithm kornya does not converge for a risk with q = 0.5; choose another algorithm");
  if (order !== undefined) return order;
  let [tooLow, enough] = [0, MAX_ORDER];
  while (enough - tooLow > 1) {
    const middle = (tooLow + enough) >> 1;
    if (kornyaBound(lattice, middle) > 1e-6) tooLow = middle;
    else enough = middle;
  }
  return enough;
}

function costOf({lattice, range}: Grid, {algorithm, order}: AggregateOptions): {work: number; points: number} {
  const points = pointsOf(range);
  if (algorithm === undefined || algorithm === "fft" || !(points <= MAX_GRID_POINTS)) return {work: 0, points};
  if (algorithm === "convolution") return convolutionCost(lattice);
  return recursionCost(lattice, algorithm === "kornya" ? kornyaOrder(lattice, order) : Infinity);
}

function fits(grid: Grid, options: AggregateOptions, maxWork: number = MAX_WORK): boolean {
  const {work, points} = costOf(grid, options);
  return work <= maxWork && points <= MAX_GRID_POINTS;
}

function givenGrid(portfolio: Portfolio, span: number, options: AggregateOptions): Grid {
  requireSpan(span);
  const grid = gridOf(toLattice(portfolio, span, "nearest"));
  const {work, points} = costOf(grid, options);
  if (!(points <= MAX_GRID_POINTS && Number.isFinite(grid.lattice.certain)))
    throw new InputError(
      `span ${span} is too fine: the grid would pass the limit of ${MAX_GRID_POINTS} points; choose a larger span, or none`
    );
  if (work > MAX_WORK)
    throw new InputError(
      `algorithm ${options.algorithm} would pass the limit of ${MAX_WORK} steps at span ${span}; choose a larger span, or fft`
    );
  return grid;
}

function automaticGrid(portfolio: Portfolio, {expectedClaims, variance}: Moments, options: AggregateOptions): Grid {
  const common = commonSpan(portfolio);
  const exact = common === undefined ? undefined : gridOf(toLattice(portfolio, common, "exact"));
  if (exact && pointsOf(exact.range) <= MANY_POINTS && fits(exact, options)) return exact;

  const width = widthOf(portfolio);
  // A split adds at most span² / 4 to the variance of each claim.
  const spanAdding = (share: number): number => Math.sqrt((4 * share * variance) / expectedClaims);
  const wanted = Math.min(width / FEW_POINTS, spanAdding(ADDED_VARIANCE.aim) / 2.5);
  const affordable = Math.min(width / MANY_POINTS, spanAdding(ADDED_VARIANCE.fair) / 2.5);
  const finest = Math.max(wanted, affordable, width / MAX_GRID_POINTS);

  if (exact && exact.lattice.span >= finest && fits(exact, options)) return exact;
  for (let span = roundSpan(finest); span <= width; span = roundSpan(1.5 * span)) {
    const grid = gridOf(toLattice(portfolio, span, "split"));
    if (grid.lattice.rounding.varianceShift > ADDED_VARIANCE.limit * variance) break;
    if (fits(grid, options)) return grid;
  }
  const {algorithm = "fft"} = options;
  throw new InputError(
    algorithm === "fft"
      ? `risks expect too many claims, or differ too much in size, for the limit of ${MAX_GRID_POINTS} points`
      : `algorithm ${algorithm} would pass its limit of ${MAX_WORK} steps or ${MAX_GRID_POINTS} points on these risks; choose fft`
  );
}

function defaultAlgorithm(grid: Grid): Algorithm {
  const {method, cells} = grid.lattice;
  const direct = method === "collective" ? "panjer" : "convolution";
  const isSmall = cells.length * pointsOf(grid.range) <= SMALL_WORK && fits(grid, {algorithm: direct}, SMALL_WORK);
  return isSmall ? direct : "fft";
}

function approximationOf(lattice: Lattice, options: AggregateOptions): {order: number; bound: number} {
  const order = kornyaOrder(lattice, options.order);
  const bound = kornyaBound(lattice, order);
  // No two distributions differ by more than 2.
  if (bound < 2) return {order, bound};
  throw new InputError(`order ${order} is too low for Kornya's approximation to have a useful bound on these risks`);
}

function massesOf({lattice, range}: Grid, algorithm: Algorithm, order: number = Infinity): Masses {
  if (algorithm === "fft") return byFourier(lattice, range);
  return algorithm === "convolution" ? byConvolution(lattice) : byRecursion(lattice, order);
}

export function aggregatePortfolio(portfolio: Portfolio, options: AggregateOptions): AggregateClaims {
  const {method} = portfolio;
  if (options.algorithm !== undefined && !algorithms[method].includes(options.algorithm))
    throw new InputError(
      `algorithm must be one of ${algorithms[method].join(", ")} in the ${method} model, not ${options.algorithm}`
    );
  if (options.order !== undefined) {
    if (options.algorithm !== "kornya") throw new InputError("order belongs to algorithm kornya alone");
    requireWhole("order", options.order, 1, MAX_ORDER);
  }
  const exact = momentsOf(portfolio);
  const grid =
    options.span === undefined ? automaticGrid(portfolio, exact, options) : givenGrid(portfolio, options.span, options);
  const algorithm = options.algorithm ?? defaultAlgorithm(grid);
  const approximation = algorithm === "kornya" ? approximationOf(grid.lattice, options) : undefined;
  const {first, probabilities, tailBound} = massesOf(grid, algorithm, approximation?.order);
  const {certain, span, rounding} = grid.lattice;
  return {
    start: certain + first * span,
    span,
    probabilities,
    method,
    algorithm,
    exact,
    wrapAroundBound: tailBound,
    rounding,
    ...(approximation && {approximation})
  };
}

/** The distribution of a year's total claims, for amounts of either sign. `risks` is read once, so a generator will do. */
export function aggregateClaims(risks: Iterable<Risk>, options: AggregateOptions = {}): AggregateClaims {
  return aggregatePortfolio(readPortfolio(risks, options.method), options);
}
