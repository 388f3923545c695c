// Bisection: about 60 evaluations, and it cannot fail on the kinked functions of insurance, as Newton's method can.

/** A zero of f between `low` and `high`, or undefined if f has the same sign at both. */
export function findRoot(f: (x: number) => number, low: number, high: number): number | undefined {
  const signAtLow = Math.sign(f(low));
  if (signAtLow === 0) return low;
  if (!(signAtLow * f(high) <= 0)) return undefined;
  for (let halvings = 0; halvings < 200; halvings++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (Math.sign(f(middle)) === signAtLow) low = middle;
    else high = middle;
  }
  return high;
}
