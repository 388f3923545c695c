// Finds in a sheet the runs of rows that hold ages and numbers, and the header and titles above each.
import {anyNumber} from "../rows/numbers.js";
import {placeOf, type Cell, type Row} from "../rows/row.js";
import {parseAge} from "./ages.js";
import {holdsNumber} from "./values.js";
import {isAgeHeading, meaningOf, sexIn} from "./words.js";

export interface Line extends Row {
  readonly place: string;
}

export interface Block {
  /** The first column of ages. */
  readonly ageColumn: number;
  readonly lines: readonly Line[];
  /** From top to bottom. A block with no header of its own has that of the block before. */
  readonly header: readonly Line[];
  readonly titles: readonly string[];
}

/** How many rows above the numbers are searched for a header and titles. */
const REACH = 12;
const LAST_YEAR = 2200;

export const textOf = ({cells}: Row): string =>
  cells
    .filter((cell) => cell !== "")
    .join(", ")
    .slice(0, 300);

/** The sheet's rows, or its columns if the ages run across it. */
export function linesOf(rows: readonly Row[]): Line[] {
  const runsAcross = ({cells: [corner, ...cells]}: Row, k: number): boolean =>
    cells.length >= 5 &&
    isAgeHeading(corner) &&
    cells.every((cell) => parseAge(cell)) &&
    rows[k + 1]?.cells[0] !== undefined &&
    !parseAge(rows[k + 1].cells[0]) &&
    holdsNumber(rows[k + 1].cells.at(-1));
  const top = rows.slice(0, REACH).findIndex(runsAcross);
  if (top < 0) return rows.map((row) => ({...row, place: placeOf(row)}));
  const body = rows.slice(top).filter(({cells}) => cells.length > rows[top].cells.length / 4 + 1);
  const {sheet, number} = rows[top];
  const turned = rows[top].cells.map((_, k) => ({
    sheet,
    number: number + k,
    cells: body.map(({cells}) => cells[k] ?? ""),
    place: placeOf({sheet, number: k + 1}).replace("row", "column")
  }));
  return [...rows.slice(0, top).map((row) => ({...row, cells: [textOf(row)], place: placeOf(row)})), ...turned];
}

/** The column of ages if the numbers start at this line, else −1. `above` are the lines since the block before. */
function ageColumnAt({cells}: Line, next: readonly Cell[], above: readonly Line[]): number {
  const first = cells.findIndex(parseAge);
  if (first < 0 || !cells.some((cell, k) => k !== first && holdsNumber(cell))) return -1;
  // "Age, 1, 2, 3" heads policy years, with or without the word in its corner.
  if (cells.slice(0, first).some((cell, k) => isAgeHeading(cell) || (!holdsNumber(cell) && parseAge(next[k]))))
    return -1;
  for (const header of above.toReversed()) {
    const headed = header.cells.findIndex((cell, k) => parseAge(cells[k]) && isAgeHeading(cell));
    if (headed >= 0 && header.cells.length > 1) return headed;
  }
  const isCodeBeforeAges = (k: number): boolean => cells[k] === next[k] && !!parseAge(cells[k + 1]);
  return cells.findIndex((cell, k) => parseAge(cell) && !isCodeBeforeAges(k));
}

/** Such as "2O", "19.5" or "100 and so on", but not a footnote's "1)". */
const MISTYPED_AGE = /^(?:[-−]?\d\S{0,5}|\S{1,2}\d|\d{2,3}\D.{0,30})(?<![).:])$/;

/** Whether a line has numbers that no header would: a header's are years or durations. */
const hasValues = (cells: readonly Cell[]): boolean =>
  cells.map(anyNumber).some((value = 0) => !Number.isInteger(value) || value > LAST_YEAR);

const namesColumns = ({cells}: Line): boolean => cells.some((cell) => isAgeHeading(cell) || meaningOf(cell));

/** A line with a faulty age or value still belongs to the numbers, so that it is reported rather than dropped. */
function belongs({cells}: Line, ageColumn: number, neighbour: Line, direction: 1 | -1): boolean {
  const cell = cells[ageColumn] ?? "";
  const age = parseAge(cell);
  const hasNumber = cells.some((other, k) => k !== ageColumn && holdsNumber(other));
  if (age && hasNumber) return true;
  const others = cells.filter((_, k) => k !== ageColumn);
  if (age) {
    const step = direction * (age.from - (parseAge(neighbour.cells[ageColumn])?.from ?? NaN));
    return step === 1 || (step > 0 && step <= 10 && others.length > 0);
  }
  if (cell !== "") return hasNumber && MISTYPED_AGE.test(String(cell)) && !others.some(isAgeHeading);
  return hasValues(cells);
}

const isRule = ({cells}: Line): boolean => cells.every((cell) => /^[-=_+:| ]*$/.test(String(cell)));

/** Whether a line speaks of single columns. `below` is the header found so far; `apart`, another row lies between. */
function isHeader({cells}: Line, ageColumn: number, below: readonly Line[], apart: boolean): boolean {
  const corner = cells[ageColumn] ?? "";
  if (cells.length <= ageColumn + 1) return !apart && isAgeHeading(corner) && String(corner).length < 20;
  if (below.length === 0) return true;
  const namesSexes = cells.slice(ageColumn + 1).some(sexIn);
  const captionsSexes = namesSexes && cells.slice(0, ageColumn + 1).every((cell) => cell === "" || sexIn(cell));
  if (captionsSexes && cells.includes("")) return true;
  if (corner === "") return !apart;
  const complete = below.some(namesColumns);
  return !apart && (isAgeHeading(corner) || !complete || cells.slice(1, -1).includes(""));
}

/** Parts the lines above the numbers into the header and the titles. `spacing` is that of the rows of numbers. */
function headerAndTitles(above: readonly Line[], ageColumn: number, spacing: number): Pick<Block, "header" | "titles"> {
  const header: Line[] = [];
  const titles: string[] = [];
  let ended = false;
  for (const line of above.filter((line) => !isRule(line)).reverse()) {
    const apart = ended || header[0]?.number - line.number > spacing;
    if (isHeader(line, ageColumn, header, apart)) header.unshift(line);
    else {
      titles.unshift(textOf(line));
      ended = header.length > 0;
    }
  }
  return {header, titles};
}

function blockOf(lines: readonly Line[], above: readonly Line[], ageColumn: number, previous?: Block): Block {
  const steps = lines.slice(1, 3).map(({number}, k) => number - lines[k].number);
  const {header, titles} = headerAndTitles(above, ageColumn, steps.length > 1 ? Math.min(...steps) : 1);
  const named = header.some((line) => namesColumns(line) || line.cells.some(sexIn));
  return !named && previous?.ageColumn === ageColumn && previous.header.length > 0
    ? {ageColumn, lines, header: previous.header, titles: [...titles, ...header.map(textOf)]}
    : {ageColumn, lines, header, titles};
}

export function* blocksOf(lines: readonly Line[]): Generator<Block> {
  let floor = 0;
  let previous: Block | undefined;
  const above = (at: number): readonly Line[] => lines.slice(Math.max(floor, at - REACH), at);
  for (let at = 0; at < lines.length; at++) {
    let ageColumn = ageColumnAt(lines[at], lines[at + 1]?.cells ?? [], above(at));
    if (ageColumn < 0) continue;
    const headed = above(at).some(({cells}) => cells.length > ageColumn + 1);
    if (previous && !headed && parseAge(lines[at].cells[previous.ageColumn])) ageColumn = previous.ageColumn;
    let [start, end] = [at, at + 1];
    while (start > floor && belongs(lines[start - 1], ageColumn, lines[start], -1)) start--;
    // Between a header and the numbers, a line of values is a row with a word for its age.
    const stray = lines[start - 1];
    if (start > floor + 1 && !namesColumns(stray) && hasValues(stray.cells.slice(ageColumn + 1)))
      if (above(start - 1).some((line) => line.cells.length > ageColumn + 1 && namesColumns(line))) start--;
    while (end < lines.length && belongs(lines[end], ageColumn, lines[end - 1], 1)) end++;
    yield (previous = blockOf(lines.slice(start, end), above(start), ageColumn, previous));
    floor = end;
    at = end - 1;
  }
}
