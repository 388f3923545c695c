// Margins grow with the size of a portfolio and fluctuations with its square root, so some size is enough.
import {InputError} from "../numeric/input-error.js";
import {aggregatePortfolio, type AggregateOptions} from "./aggregate.js";
import {readPortfolio, requireNumber, type Risk} from "./portfolio.js";
import {belowExpectedClaims, solveRetention, type NotRiskBearing} from "./retention.js";

const MAX_EXPECTED_CLAIMS = 1e8;
const MAX_STEPS = 1e15;

export interface MultipleOptions extends Pick<AggregateOptions, "method" | "span"> {
  /** The income of the portfolio as given. It grows with the portfolio. */
  readonly income: number;
  readonly safety: number;
  /** The multiples tried are step, 2 · step, …; 1 by default. With 1 / policies, the answer is to the policy. */
  readonly step?: number;
}

export interface Multiple {
  readonly riskBearing: true;
  readonly multiple: number;
  /** (a σ / (income − mean))², from which on the income covers E X + a σ(X). That is always enough. */
  readonly sufficient: number;
}

/** The smallest multiple of the counts and the income for which (4.9) has a solution. */
export function smallestRiskBearingMultiple(
  risks: Iterable<Risk>,
  options: MultipleOptions
): Multiple | NotRiskBearing {
  const {method, span, income, safety, step = 1} = options;
  requireNumber("income", income);
  requireNumber("safety", safety, 0);
  requireNumber("step", step, 1e-12, 1e12);
  const portfolio = readPortfolio(risks, method);
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) <= 1e-12 * count;
  if (method === "individual" && !portfolio.counts.every((count) => isWhole(count * step)))
    throw new InputError(`step must leave every count whole in the individual model, which ${step} does not`);

  const bears = (steps: number): boolean => {
    const scaled = portfolio.counts.map((count) => count * step * steps);
    const counts = method === "individual" ? scaled.map(Math.round) : scaled;
    const claims = aggregatePortfolio({...portfolio, counts}, {span});
    return solveRetention(claims, income * step * steps, safety).riskBearing;
  };

  const {exact, rounding} = aggregatePortfolio(portfolio, {span});
  const expected = exact.mean + rounding.meanShift;
  const loading = safety * Math.sqrt(Math.max(0, exact.variance + (span === undefined ? 0 : rounding.varianceShift)));
  if (income < expected || (income === expected && loading > 0)) return belowExpectedClaims(income, expected);
  const sufficient = loading === 0 ? 0 : (loading / (income - expected)) ** 2;
  let enough = Math.max(1, Math.ceil(sufficient / step));
  if (enough > 1 && (sufficient * exact.expectedClaims > MAX_EXPECTED_CLAIMS || enough > MAX_STEPS))
    throw new InputError(
      `income is so near the expected claims that it takes about ${sufficient.toPrecision(2)} times the portfolio, too many to compute`
    );
  // For a small a the sufficient multiple is nearly always the answer, so search down from it in growing strides.
  let tooFew = 0;
  for (let stride = 1; enough - tooFew > 1; stride *= 8) {
    const trial = Math.max(enough - stride, Math.floor((enough + tooFew) / 2));
    if (bears(trial)) enough = trial;
    else tooFew = trial;
  }
  return {riskBearing: true, multiple: enough * step, sufficient};
}
