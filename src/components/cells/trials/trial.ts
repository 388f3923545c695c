/** How a chapter judges a reader's formula. It runs in the worker, so its verdict must be plain data. */
export interface Trial<Target extends string = string, Verdict = unknown> {
  /** The quantities that a formula may approximate. */
  readonly targets: readonly Target[];
  /** `formula` gives NaN where the reader's gives no finite number. `assumptions` are the page's, tables resolved. */
  judge(target: Target, formula: (inputs: object) => number, assumptions: object): Verdict;
}
