// Neumaier's compensated summation: the error does not grow with the number of terms, at four operations a term.

/** A running total that carries the digits which plain addition drops. */
export class Total {
  private rounded = 0;
  private dropped = 0;

  add(term: number): void {
    const next = this.rounded + term;
    this.dropped += Math.abs(this.rounded) >= Math.abs(term) ? this.rounded - next + term : term - next + this.rounded;
    this.rounded = next;
  }

  get value(): number {
    return this.rounded + this.dropped;
  }
}

/** term(0) + … + term(count − 1). */
export function sumOver(count: number, term: (index: number) => number): number {
  const total = new Total();
  for (let index = 0; index < count; index++) total.add(term(index));
  return total.value;
}

export function sum(terms: ArrayLike<number>): number {
  return sumOver(terms.length, (index) => terms[index]);
}

/** [value(0), …, value(count − 1)]. */
export function tabulate<T>(count: number, value: (index: number) => T): T[] {
  const values: T[] = [];
  for (let index = 0; index < count; index++) values.push(value(index));
  return values;
}
