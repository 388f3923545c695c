import {levenbergMarquardt} from "ml-levenberg-marquardt";
import {tabulate} from "./sum.js";

/** The parameters near `start` that minimise the sum of the squared residuals, by Levenberg–Marquardt. */
export function leastSquares(residuals: (parameters: number[]) => number[], start: number[]): number[] {
  const count = residuals(start).length;
  const model = (parameters: number[]): ((index: number) => number) => {
    const values = residuals(parameters);
    return (index) => values[index];
  };
  return levenbergMarquardt({x: tabulate(count, (index) => index), y: tabulate(count, () => 0)}, model, {
    initialValues: start,
    centralDifference: true,
    gradientDifference: 1e-4,
    errorTolerance: 0,
    maxIterations: 15
  }).parameterValues;
}
