// The classical Runge–Kutta method: four slopes a step, and an error that falls with the fourth power of the step.

/** y(t + step) for y′ = slope(t, y). The step may be negative. */
export function rungeKuttaStep(slope: (t: number, y: number) => number, t: number, y: number, step: number): number {
  const half = step / 2;
  const first = slope(t, y);
  const second = slope(t + half, y + half * first);
  const third = slope(t + half, y + half * second);
  const fourth = slope(t + step, y + step * third);
  return y + (step * (first + 2 * (second + third) + fourth)) / 6;
}
