// Finds in a sheet the runs of rows that hold ages and numbers, and the header and titles above each.
import {anyNumber} from "../rows/numbers.js";
import {placeOf, type Cell, type Row} from "../rows/row.js";
import {parseAge} from "./ages.js";
import {holdsNumber, isBlank} from "./values.js";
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

const hasOtherNumber = (cells: readonly Cell[], column: number): boolean =>
  cells.some((cell, k) => k !== column && holdsNumber(cell));

/** The column of ages if the numbers start at this line, else −1. */
function ageColumnAt(lines: readonly Line[], at: number, floor: number): number {
  const {cells} = lines[at];
  const first = cells.findIndex((cell) => parseAge(cell));
  if (first < 0 || !hasOtherNumber(cells, first)) return -1;
  // "Age, 1, 2, 3" heads policy years, with or without the word in its corner.
  const next = lines[at + 1]?.cells ?? [];
  if (cells.slice(0, first).some((cell, k) => (isAgeHeading(cell) || !holdsNumber(cell)) && parseAge(next[k])))
    return -1;
  if (cells.slice(0, first).some(isAgeHeading)) return -1;
  for (let above = at - 1; above >= Math.max(floor, at - REACH); above--) {
    const headed = lines[above].cells.findIndex((cell, k) => parseAge(cells[k]) && isAgeHeading(cell));
    if (headed >= 0 && lines[above].cells.length > 1) return headed;
  }
  return cells.findIndex(
    (cell, k) => k >= first && parseAge(cell) && (cell !== next[k] || !cells.slice(k + 1, k + 2).some(parseAge))
  );
}

/** A line with a faulty age or value still belongs to the numbers, so that it is reported rather than dropped. */
function belongs({cells}: Line, ageColumn: number, neighbour: Line, direction: 1 | -1): boolean {
  const cell = cells[ageColumn] ?? "";
  const age = parseAge(cell);
  const others = cells.filter((_, k) => k !== ageColumn);
  if (age) {
    const step = direction * (age.from - (parseAge(neighbour.cells[ageColumn])?.from ?? NaN));
    return others.some(holdsNumber) || step === 1 || (step > 0 && others.length > 0 && others.every(isBlank));
  }
  const numbers = others.map(anyNumber).filter((value) => value !== undefined);
  const fractional = numbers.some((value) => !Number.isInteger(value));
  if (cell === "")
    return (
      fractional || (direction > 0 && cells.length === neighbour.cells.length && numbers.some((value) => value > 2200))
    );
  return /^[-−]?\d\S{0,5}$|^\S{1,2}\d$/.test(String(cell)) && numbers.length > 0 && !others.some(isAgeHeading);
}

/** Parts the lines above the numbers into the header, which speaks of columns, and titles, which speak of them all. */
function headerAndTitles(above: readonly Line[], ageColumn: number, spacing: number): Pick<Block, "header" | "titles"> {
  const header: Line[] = [];
  const titles: string[] = [];
  let agesNamed = false;
  let ended = false;
  for (const line of above.toReversed()) {
    const {cells, number} = line;
    const corner = cells[ageColumn] ?? "";
    if (cells.every((cell) => /^[-=_+:| ]*$/.test(String(cell)))) continue;
    const alone = cells.filter((cell) => cell !== "").length === 1 && cells.length <= ageColumn + 1;
    const apart = header.length > 0 && header[0].number - number > spacing;
    const stacks =
      corner === ""
        ? !apart || cells.some((cell) => sexIn(cell))
        : !apart &&
          (!agesNamed || isAgeHeading(corner) || (!!sexIn(corner) && cells.filter((cell) => sexIn(cell)).length > 1));
    const heads = isAgeHeading(corner) || corner === "" || cells.length > ageColumn + 1;
    const prose =
      header.length > 0 &&
      corner !== "" &&
      !isAgeHeading(corner) &&
      !agesNamed &&
      header[0].cells.some((cell) => meaningOf(cell));
    if (
      !ended &&
      !prose &&
      (alone ? isAgeHeading(corner) && String(corner).length < 20 : heads && (header.length === 0 || stacks))
    ) {
      header.unshift(line);
      agesNamed ||= isAgeHeading(corner);
    } else {
      titles.unshift(textOf(line));
      ended ||= header.length > 0;
    }
  }
  return {header, titles};
}

export function* blocksOf(lines: readonly Line[]): Generator<Block> {
  let floor = 0;
  let previous: Block | undefined;
  for (let at = 0; at < lines.length; at++) {
    let ageColumn = ageColumnAt(lines, at, floor);
    if (ageColumn < 0) continue;
    const headed = lines.slice(Math.max(floor, at - REACH), at).some(({cells}) => cells.length > ageColumn + 1);
    if (previous && !headed && parseAge(lines[at].cells[previous.ageColumn])) ageColumn = previous.ageColumn;
    let [start, end] = [at, at + 1];
    while (
      start > floor &&
      belongs(lines[start - 1], ageColumn, lines[start], -1) &&
      !lines[start - 1].cells.some((cell) => meaningOf(cell))
    )
      start--;
    while (end < lines.length && belongs(lines[end], ageColumn, lines[end - 1], 1)) end++;
    const spacing =
      end - start > 2
        ? Math.min(lines[start + 1].number - lines[start].number, lines[start + 2].number - lines[start + 1].number)
        : 1;
    const own = headerAndTitles(lines.slice(Math.max(floor, start - REACH), start), ageColumn, spacing);
    const names = own.header.some(({cells}) =>
      cells.some((cell) => isAgeHeading(cell) || meaningOf(cell) || sexIn(cell))
    );
    const inherited =
      !names && previous?.ageColumn === ageColumn && previous.header.length > 0 ? previous.header : undefined;
    const titles = inherited ? [...own.titles, ...own.header.map(textOf)] : own.titles;
    yield (previous = {ageColumn, lines: lines.slice(start, end), header: inherited ?? own.header, titles});
    floor = end;
    at = end - 1;
  }
}
