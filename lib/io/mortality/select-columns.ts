// Select tables in a grid: a column for each policy year, then the ultimate one.
import type {Column, ValueColumn} from "./columns.js";
import {fold} from "./words.js";

/** Whether a row follows one entry age through the years, or holds the rates of one attained age. */
export type SelectLayout = "entry age" | "attained age";

export interface SelectGroup {
  readonly years: readonly ValueColumn[];
  /** Missing in a file that cannot be used. */
  readonly ultimate?: ValueColumn;
  /** Both, if the header does not say. */
  readonly layouts: readonly SelectLayout[];
}

const compact = ({headings}: Column): string =>
  fold(headings.at(-1) ?? "")
    .replace(/[ {}()]/g, "")
    .replace(/[−–]/g, "-");

const YEAR =
  /\[[xy](?:-\d+)?\]|^(?:q|qx)?(?:durations?|dur|(?:policy)?year|sele[ck]t\w*?|dauer|(?:versicherungs)?jahr|duree|annee)\d{1,2}$|^(?:qx?)?sele[ck]t(?:q|qx|rate)?$/;
const ULTIMATE = /ult|schluss|[ql][xy]|\d\+$|\d(?:and|&)over$/;

const isNamedYear = (column: Column): boolean => YEAR.test(compact(column));
const isYear = (column: Column): boolean => isNamedYear(column) || /^\d{1,2}$/.test(compact(column));

const yearOf = (column: Column): number => Number(/\d+$/.exec(compact(column))?.[0] ?? 0);

function layoutsOf(ages: Column, columns: readonly Column[]): SelectLayout[] {
  const headings = columns.map(compact).join(" ");
  const overAges = fold(ages.headings.join(" "));
  if (/\[[xy]-\d/.test(headings)) return ["attained age"];
  if (/[xy]\]?\+\d/.test(headings) || /entry|issue|sele[ck]t|eintritt|entree|souscription|\[[xy]\]/.test(overAges))
    return ["entry age"];
  return /attained|erreicht|atteint/.test(overAges) ? ["attained age"] : ["entry age", "attained age"];
}

export function selectGroups(ages: Column, values: readonly ValueColumn[]): SelectGroup[] {
  const groups: SelectGroup[] = [];
  for (let start = 0, end = 0; start < values.length; start = ++end) {
    while (end < values.length && isYear(values[end])) end++;
    const years = values.slice(start, end).sort((a, b) => yearOf(a) - yearOf(b));
    const ultimate = values.slice(end, end + 1).find((column) => ULTIMATE.test(compact(column)));
    // Columns headed 1 and 2 alone may as well be the sexes.
    if (years.length > 0 && (ultimate || years.some(isNamedYear)))
      groups.push({years, ultimate, layouts: ultimate ? layoutsOf(ages, [...years, ultimate]) : ["entry age"]});
  }
  return groups;
}
