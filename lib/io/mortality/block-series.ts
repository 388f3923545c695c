// The series in one block of cells: one for each key, such as a year, and each population's column.
import type {InputError} from "../../numeric/input-error.js";
import type {DecimalMarks} from "../rows/numbers.js";
import {quote, type Cell} from "../rows/row.js";
import {parseAge} from "./ages.js";
import type {Block, Line} from "./blocks.js";
import {columnLetter, columnsOf, meaningAmong, type Column, type Columns, type ValueColumn} from "./columns.js";
import {preferred} from "./preferred.js";
import {selectGroups, type SelectGroup, type SelectLayout} from "./select-columns.js";
import {faultAt, NotMortalityError, requireTableCount, type Point, type SelectRow, type Series} from "./series.js";
import {holdsNumber} from "./values.js";
import {
  isAgeHeading,
  isCounterHeading,
  meaningOfTitle,
  quantityOf,
  saysMultiYear,
  unitIn,
  type Meaning
} from "./words.js";

/** The lines of one year, sex or other key. */
interface Group {
  readonly keys: readonly string[];
  readonly lines: Line[];
}

function groupsOf({lines, ageColumn}: Block, keyColumns: readonly Column[]): Group[] {
  const ages = lines.map(({cells}) => cells[ageColumn]);
  const repeated = new Set(ages).size < ages.length;
  const keys = keyColumns.map(() => "");
  const open = new Map<string, Group>();
  const groups: Group[] = [];
  for (const line of lines) {
    // A key may be written on its first line only.
    keyColumns.forEach(({index, headings}, k) => {
      const cell = String(line.cells[index] ?? "").slice(0, 100);
      if (cell !== "") keys[k] = /^\d{1,3}$/.test(cell) ? [...headings.slice(-1), cell].join(" ") : cell;
    });
    const id = repeated ? keys.join("\n") : "";
    let group = open.get(id);
    if (!group || (group.lines.length > 2 && group.lines[0].cells[ageColumn] === line.cells[ageColumn])) {
      open.set(id, (group = {keys: keys.filter(Boolean), lines: []}));
      requireTableCount(groups.push(group));
    }
    group.lines.push(line);
  }
  // A key may name the quantity, and then the rates stand for the population.
  const quantities = groups.map((group) => quantityOf(meaningAmong(group.keys)));
  return quantities.includes("rates") ? groups.filter((_, k) => (quantities[k] ?? "rates") === "rates") : groups;
}

const pointsOf = (lines: readonly Line[], {index, ageColumn}: ValueColumn, older: number = 0): Point[] =>
  lines.map(({cells, place}) => {
    const age = parseAge(cells[ageColumn]);
    return {
      age: age && older ? {from: age.from + older} : (age ?? cells[ageColumn] ?? ""),
      place,
      cell: cells[index] ?? ""
    };
  });

function selectRows(lines: readonly Line[], {years}: SelectGroup, layout: SelectLayout): SelectRow[] {
  const byAge = new Map(lines.map((line) => [parseAge(line.cells[years[0].ageColumn])?.from ?? -1, line]));
  byAge.delete(-1);
  return [...byAge].map(([age, line]) => ({
    age,
    place: line.place,
    cells: years.map(
      ({index}, year): Cell => (layout === "entry age" ? line : byAge.get(age + year))?.cells[index] ?? ""
    )
  }));
}

const headerPlace = ({header, lines}: Block): string => (header.at(-1) ?? lines[0]).place;

/** An unquoted 0,003 among commas, or 99 123 among spaces, is split in two, and would be read as 0 or 99. */
function splitNumber({header, lines}: Block, {ages, values}: Columns): InputError | undefined {
  if (lines[0].sheet !== "") return undefined;
  const cause = "the separator may stand inside a number";
  const headed = Math.max(...header.map(({cells}) => cells.length));
  const overflows = values.some(({index}) => index >= headed) && ages.headings.length > 0 && headed > ages.index + 1;
  const long =
    overflows && lines.find(({cells}) => /^\d+$/.test(String(cells[headed - 1])) && holdsNumber(cells[headed]));
  if (long)
    return faultAt(
      long,
      `there are ${long.cells.length} cells under a header of ${headed}; a heading is missing, or ${cause}`
    );
  const after = ages.index + 2;
  const padded = header.length === 0 && lines.find(({cells}) => /^0\d\d+$/.test(String(cells[after])));
  return padded ? faultAt(padded, `${quote(padded.cells[after])} starts with a zero; ${cause}`) : undefined;
}

function notByAge(block: Block, {headings}: Column): InputError | undefined {
  const counter = headings.some(isAgeHeading) ? undefined : headings.find(isCounterHeading);
  if (!counter) return undefined;
  return new NotMortalityError(
    `${headerPlace(block)}: the values go by ${quote(counter)}, but a mortality table goes by age`
  );
}

function otherQuantity(block: Block, origin: string, meaning?: Meaning): InputError | undefined {
  if (!meaning || "quantity" in meaning) return undefined;
  return new NotMortalityError(
    `${headerPlace(block)}: ${origin} holds ${meaning.other}, but a mortality table needs death probabilities (qx) or survivors (lx)`
  );
}

/** A select table's readings, given the series of its ultimate column. */
function selectSeries(series: Series, group: SelectGroup, lines: readonly Line[], place: string): Series[] {
  const {years, ultimate, layouts} = group;
  if (!ultimate)
    return [{...series, problem: faultAt({place}, "the select rates have no column of ultimate rates after them")}];
  return layouts.map((layout) => ({
    ...series,
    unit: series.unit ?? years[0].headings.map(unitIn).findLast(Boolean),
    points: pointsOf(lines, ultimate, layout === "entry age" ? years.length : 0),
    select: selectRows(lines, group, layout),
    ...(layouts.length > 1 && {
      facets: [...series.facets, `by ${layout}`],
      question: `${place}: the header does not say whether the select rates go by entry age or by attained age`
    })
  }));
}

/** `notes` are the sheet's footnotes, which may name the unit. */
export function* seriesOfBlock(block: Block, marks: DecimalMarks, notes: readonly string[]): Generator<Series> {
  const columns = columnsOf(block);
  const {sheet} = block.lines[0];
  const selects = selectGroups(columns.ages, columns.values);
  const plain = selects.length > 0 ? [] : preferred(columns.values, block);
  const titleMeaning = [sheet, ...block.titles].map(meaningOfTitle).findLast(Boolean);
  const hintedUnit = [...notes, sheet, ...block.titles].map(unitIn).findLast(Boolean);
  const layoutFault = notByAge(block, columns.ages) ?? splitNumber(block, columns);

  function seriesOf({keys, lines}: Group, column: ValueColumn, headings: readonly string[], meaning?: Meaning): Series {
    const heading = column.headings.findLast((one) => meaningAmong([one])) ?? column.headings.at(-1);
    const origin = `column ${columnLetter(column.index)}${heading ? ` (${quote(heading)})` : ""}`;
    return {
      facets: [sheet, ...keys, ...headings].filter(Boolean),
      titles: block.titles,
      origin,
      points: pointsOf(lines, column),
      quantity: quantityOf(meaning),
      unit: [...keys, ...column.headings].map(unitIn).findLast(Boolean),
      hintedUnit,
      multiYear: [...keys, ...column.headings].some(saysMultiYear),
      mark: marks.of(column.index),
      problem: otherQuantity(block, origin, meaning) ?? layoutFault
    };
  }

  for (const group of groupsOf(block, columns.keys)) {
    for (const column of plain)
      yield seriesOf(group, column, column.headings, column.meaning ?? meaningAmong(group.keys) ?? titleMeaning);
    for (const select of selects) {
      const {years, ultimate = years[0]} = select;
      const meaning = {quantity: quantityOf(ultimate.meaning) ?? "rates"};
      const series = seriesOf(group, ultimate, years[0].headings.slice(0, -1), meaning);
      yield* selectSeries(series, select, group.lines, headerPlace(block));
    }
  }
}
