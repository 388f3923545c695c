// A life table gives one population's mortality several times over. Only one of those columns is read.
import {parseAge} from "./ages.js";
import type {Block} from "./blocks.js";
import type {Column, ValueColumn} from "./columns.js";
import type {Quantity} from "./series.js";
import {fold, quantityOf, sexIn} from "./words.js";

const sexOver = ({headings}: Column): string | undefined => headings.map(sexIn).findLast(Boolean);

/** Lₓ is told from lₓ by its capital or, where all is in capitals, by the Tₓ that follows it. */
function withoutYearsLived(found: readonly ValueColumn[], all: readonly ValueColumn[]): readonly ValueColumn[] {
  const totals = new Set(all.filter(({headings}) => fold(headings.at(-1) ?? "") === "tx").map(({index}) => index));
  const small = found.filter(({headings}) => !/^n?L[_( ]?x/.test(headings.at(-1)!));
  const kept = small.length > 0 ? small : found;
  const apart = kept.filter(({index}) => !totals.has(index + 1));
  return apart.length > 0 ? apart : kept;
}

/** The columns of qₓ, else of lₓ, else of pₓ, and any further column for a sex that these leave out. */
export function preferred(columns: readonly ValueColumn[], {lines, ageColumn}: Block): readonly ValueColumn[] {
  const [before, last] = lines.slice(-2).map(({cells}) => parseAge(cells[ageColumn])?.from ?? NaN);
  // In an abridged table, survivors are free of the doubt over what period a rate covers.
  const order: Quantity[] = last - before > 1 ? ["survivors", "rates", "survival"] : ["rates", "survivors", "survival"];
  const chosen: ValueColumn[] = [];
  function choose(found: readonly ValueColumn[]): void {
    const covered = new Set([undefined, ...chosen.map(sexOver)]);
    chosen.push(...(chosen.length === 0 ? found : found.filter((column) => !covered.has(sexOver(column)))));
  }
  for (const quantity of order) {
    const found = columns.filter(({meaning}) => quantityOf(meaning) === quantity);
    choose(quantity === "survivors" ? withoutYearsLived(found, columns) : found);
  }
  if (chosen.length === 0) return columns;
  choose(columns.filter(({meaning}) => !meaning));
  return chosen.sort((a, b) => a.index - b.index);
}
