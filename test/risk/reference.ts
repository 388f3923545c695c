// Distributions as maps from amount to probability, built from the definitions and sharing no code with the engine.
import fc from "fast-check";
import type {Distribution, Risk} from "../../lib/risk/index.js";

export type Outcomes = Map<number, number>;

function claimCounts({q, count = 1}: Risk, method: string): number[] {
  if (method === "individual") {
    let row = [1];
    for (let n = 0; n < count; n++) row = [...row, 0].map((p, k) => p * (1 - q) + (row[k - 1] ?? 0) * q);
    return row;
  }
  const row = [Math.exp(-q * count)];
  while (row.length <= q * count || row.at(-1)! > 1e-19) row.push((row.at(-1)! * q * count) / row.length);
  return row;
}

export function enumerate(risks: Risk[], method: string): Outcomes {
  let outcomes: Outcomes = new Map([[0, 1]]);
  for (const risk of risks) {
    const next: Outcomes = new Map();
    claimCounts(risk, method).forEach((chance, claims) => {
      for (const [total, p] of outcomes) {
        const amount = total + claims * risk.amount;
        next.set(amount, (next.get(amount) ?? 0) + p * chance);
      }
    });
    outcomes = next;
  }
  return outcomes;
}

export function outcomesOf({start, span, probabilities}: Distribution): Outcomes {
  return new Map(Array.from(probabilities, (p, i) => [start + i * span, p]));
}

/** The sum of the differences of all probabilities. */
export function distance(one: Outcomes, other: Outcomes): number {
  let total = 0;
  for (const amount of new Set([...one.keys(), ...other.keys()]))
    total += Math.abs((one.get(amount) ?? 0) - (other.get(amount) ?? 0));
  return total;
}

export function momentsOf(outcomes: Outcomes, payoff = (amount: number) => amount) {
  let [mean, variance] = [0, 0];
  for (const [amount, p] of outcomes) mean += p * payoff(amount);
  for (const [amount, p] of outcomes) variance += p * (payoff(amount) - mean) ** 2;
  return {mean, deviation: Math.sqrt(variance)};
}

export function premium(outcomes: Outcomes, retention: number, safety: number): number {
  const {mean, deviation} = momentsOf(outcomes, (amount) => Math.max(0, amount - retention));
  return mean + safety * deviation;
}

export const hundredths = (min: number, max: number) =>
  fc.integer({min: Math.round(min * 100), max: Math.round(max * 100)}).map((n) => n / 100);
export const anyMethod = fc.constantFrom("collective" as const, "individual" as const);
export const smallPortfolio = fc.array(
  fc.record({
    amount: fc.integer({min: -9, max: 9}),
    q: fc.oneof(hundredths(0, 1), fc.constantFrom(0, 0.001, 0.5, 1)),
    count: fc.integer({min: 0, max: 4})
  }),
  {maxLength: 5}
);
