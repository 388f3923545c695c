// What each column of a block is: ages, a key such as the year, or values.
import type {Cell} from "../rows/row.js";
import {parseAge} from "./ages.js";
import type {Block} from "./blocks.js";
import {holdsNumber, isBlank} from "./values.js";
import {fold, isAgeHeading, isKeyHeading, meaningOf, sexOf, type Meaning} from "./words.js";

export interface Column {
  readonly index: number;
  /** From top to bottom. */
  readonly headings: readonly string[];
  readonly meaning?: Meaning;
}

export interface ValueColumn extends Column {
  /** The column of its ages. A table printed in two halves has two. */
  readonly ageColumn: number;
}

export interface Columns {
  readonly ages: Column;
  readonly keys: readonly Column[];
  readonly values: readonly ValueColumn[];
}

const MAX_KEYS = 12;

/** "A" for 0, "AB" for 27. */
export const columnLetter = (index: number): string =>
  (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** The meaning of the lowest heading that has one. */
export const meaningAmong = (headings: readonly Cell[]): Meaning | undefined =>
  headings.map(meaningOf).findLast(Boolean);

/** An upper header row with each caption repeated over the columns that it spans. */
function spread(cells: readonly Cell[], from: number, width: number): Cell[] {
  const captions = cells.flatMap((cell, k) => (k >= from && cell !== "" ? [k] : []));
  const share = (width - from) / captions.length;
  const centred =
    captions[0] > from && Number.isInteger(share) && captions.every((at, k) => Math.floor((at - from) / share) === k);
  let caption: Cell = "";
  return Array.from({length: width}, (_, k) => {
    const cell = cells[k] ?? "";
    if (k >= from && centred && captions.length > 1) return cells[captions[Math.floor((k - from) / share)]];
    if (cell !== "") caption = isAgeHeading(cell) || (k < from && (k < from - 1 || captions.length === 0)) ? "" : cell;
    return cell === "" ? caption : cell;
  });
}

interface Tally {
  filled: number;
  numbers: number;
  sexes: number;
  /** Cells that hold the age after the one above. */
  counting: number;
  changes: number;
}

function tally({lines}: Block, width: number): Tally[] {
  const tallies = Array.from({length: width}, () => ({filled: 0, numbers: 0, sexes: 0, counting: 0, changes: 0}));
  lines.forEach(({cells}, row) =>
    cells.forEach((cell, k) => {
      if (isBlank(cell)) return;
      const above = lines[row - 1]?.cells[k];
      tallies[k].filled++;
      if (cell !== above) tallies[k].changes++;
      if (holdsNumber(cell)) tallies[k].numbers++;
      else if (sexOf(fold(cell))) tallies[k].sexes++;
      if (+cell === Number(above) + 1 && parseAge(cell)) tallies[k].counting++;
    })
  );
  return tallies;
}

export function columnsOf(block: Block): Columns {
  const {header, lines, ageColumn} = block;
  const width = lines.reduce((widest, {cells}) => Math.max(widest, cells.length), 0);
  const rows = header.map(({cells}, k) => (k < header.length - 1 ? spread(cells, ageColumn + 1, width) : cells));
  const keys: Column[] = [];
  const values: ValueColumn[] = [];
  let ages: Column | undefined;
  let nearestAges = ageColumn;
  tally(block, width).forEach(({filled, numbers, sexes, counting, changes}, index) => {
    const headings = rows.map((cells) => String(cells[index] ?? "").slice(0, 200)).filter(Boolean);
    const column = {index, headings, meaning: meaningAmong(headings)};
    const key = headings.some(isKeyHeading) && isKeyHeading(headings.at(-1)!);
    if (index === ageColumn) ages = column;
    else if (filled === 0) return;
    else if (key || sexes === filled) keys.push(column);
    else if (headings.slice(-1).some(isAgeHeading) || (!column.meaning && filled > 2 && counting === filled - 1)) {
      // "x + 2" beside a select table and "age to" beside "age from" only repeat the ages.
      const repeats =
        lines.every(({cells}) => cells[index] !== cells[ageColumn]) && headings.length > 0 && values.length === 0;
      if (index > ageColumn && !repeats && !/\+/.test(headings.join())) nearestAges = index;
    } else if (index < ageColumn && !column.meaning) {
      if (changes < lines.length || numbers === 0 || filled < lines.length) keys.push(column);
    } else if (numbers > 0 && (column.meaning || 2 * numbers >= filled))
      values.push({...column, ageColumn: nearestAges});
    else if (numbers === 0 && filled === lines.length && !column.meaning && headings.length > 0) keys.push(column);
  });
  return {ages: ages!, keys: keys.slice(0, MAX_KEYS), values};
}
