// The series in a sheet of cells: one for each population, by its rates if it has them, else by its survivors.
import {InputError} from "../../numeric/input-error.js";
import {formatCount, TABLE_LIMITS} from "../limits.js";
import {DecimalMarks} from "../rows/numbers.js";
import {quote, type Cell, type Row} from "../rows/row.js";
import {parseAge} from "./ages.js";
import {blocksOf, linesOf, textOf, type Block, type Line} from "./blocks.js";
import {columnLetter, columnsOf, meaningAmong, type Column, type Columns, type ValueColumn} from "./columns.js";
import {selectGroups, type SelectGroup, type SelectLayout} from "./select-columns.js";
import {faultAt, NotMortalityError, requireTableCount, type Point, type SelectRow, type Series} from "./series.js";
import {holdsNumber, isBlank} from "./values.js";
import {isAgeHeading, isCounterHeading, meaningOfTitle, saysMultiYear, sexIn, unitIn, type Meaning} from "./words.js";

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
  return groups;
}

const quantityOf = (meaning?: Meaning): Series["quantity"] =>
  meaning && "quantity" in meaning ? meaning.quantity : undefined;

/** Of qₓ, pₓ and lₓ for one population, the one to read. */
function preferred(columns: readonly ValueColumn[], {lines, ageColumn}: Block): readonly ValueColumn[] {
  const [before, last] = lines.slice(-2).map(({cells}) => parseAge(cells[ageColumn])?.from ?? NaN);
  // In an abridged table, survivors are free of the doubt over what period a rate covers.
  const order = last - before > 1 ? ["survivors", "rates", "survival"] : ["rates", "survivors", "survival"];
  const sex = ({headings}: Column): string | undefined => headings.map(sexIn).findLast(Boolean);
  const chosen: ValueColumn[] = [];
  for (const quantity of order) {
    const covered = new Set(chosen.map(sex));
    let found = columns.filter(
      (column) =>
        quantityOf(column.meaning) === quantity && (chosen.length === 0 || (sex(column) && !covered.has(sex(column))))
    );
    // Beside lx, Lx is the years lived.
    const isYearsLived = ({headings}: Column): boolean => /^n?L[_( ]?x/.test(headings.at(-1)!);
    if (!found.every(isYearsLived)) found = found.filter((column) => !isYearsLived(column));
    for (const column of found) chosen.push(column);
  }
  return chosen.length > 0 ? chosen : columns;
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

/** What the layout alone shows to be wrong with a column. */
function problemOf(block: Block, {ages, values}: Columns, origin: string, meaning?: Meaning): InputError | undefined {
  const {header, lines} = block;
  const {place} = header.at(-1) ?? lines[0];
  if (meaning && "other" in meaning)
    return new NotMortalityError(
      `${place}: ${origin} holds ${meaning.other}, but a mortality table needs death probabilities (qx) or survivors (lx)`
    );
  const counter = ages.headings.some(isAgeHeading) ? undefined : ages.headings.find(isCounterHeading);
  if (counter)
    return new NotMortalityError(`${place}: the values go by ${quote(counter)}, but a mortality table goes by age`);
  // An unquoted 0,003 among commas, or 99 123 among spaces, has been split in two.
  const headed = Math.max(...header.map(({cells}) => cells.length));
  const split = values.some(({index}) => index >= headed) && ages.headings.length > 0 && headed > ages.index + 1;
  const long =
    split &&
    lines[0].sheet === "" &&
    lines.find(({cells}) => /^\d+$/.test(String(cells[headed])) && holdsNumber(cells[headed - 1]));
  return long
    ? faultAt(
        long,
        `there are ${long.cells.length} cells under a header of ${headed}; the separator may stand inside a number`
      )
    : undefined;
}

function* seriesOfBlock(block: Block, marks: DecimalMarks, notes: readonly string[]): Generator<Series> {
  const columns = columnsOf(block);
  const {sheet} = block.lines[0];
  const selects = selectGroups(columns.ages, columns.values);
  const taken = new Set(selects.flatMap(({years, ultimate}) => [...years, ultimate]));
  const rest = columns.values.filter((column) => !taken.has(column));
  const plain = selects.length > 0 ? [] : preferred(rest, block);
  const titleMeaning = [sheet, ...block.titles].map(meaningOfTitle).findLast(Boolean);
  const hintedUnit = [...notes, sheet, ...block.titles].map(unitIn).findLast(Boolean);

  for (const {keys, lines} of groupsOf(block, columns.keys)) {
    const describe = (
      column: ValueColumn,
      headings: readonly string[],
      meaning = column.meaning ?? meaningAmong(keys) ?? titleMeaning
    ): Series => {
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
        problem: problemOf(block, columns, origin, meaning)
      };
    };
    for (const column of plain) yield describe(column, column.headings);
    for (const group of selects) {
      const {years, ultimate, layouts} = group;
      const meaning = quantityOf(ultimate?.meaning) ? ultimate?.meaning : {quantity: "rates" as const};
      const series = describe(ultimate ?? years[0], years[0].headings.slice(0, -1), meaning);
      const {place} = block.header.at(-1)!;
      if (!ultimate)
        yield {...series, problem: faultAt({place}, "the select rates have no column of ultimate rates after them")};
      else
        for (const layout of layouts)
          yield {
            ...series,
            unit: series.unit ?? years[0].headings.map(unitIn).findLast(Boolean),
            points: pointsOf(lines, ultimate, layout === "entry age" ? years.length : 0),
            select: selectRows(lines, group, layout),
            ...(layouts.length > 1 && {
              facets: [...series.facets, `by ${layout}`],
              question: `${place}: the header does not say whether the select rates go by entry age or by attained age`
            })
          };
    }
  }
}

const ageAt = ({points}: Series, index: number): number => {
  const age = points.at(index)?.age;
  return typeof age === "object" ? age.from : NaN;
};

/** The series in the rows of all sheets. A table that goes on after a page break, or in further columns, is joined. */
export function seriesOfSheets(sheets: Iterable<readonly Row[]>): Series[] {
  const all: Series[] = [];
  let pieces = 0;
  let points = 0;
  for (const rows of sheets) {
    const lines = linesOf(rows);
    const marks = new DecimalMarks();
    for (const {cells} of lines) marks.observe(cells);
    const notes = lines
      .slice(-8)
      .filter(({cells}) => !cells.some(holdsNumber))
      .map(textOf);
    const latest = new Map<string, Series>();
    for (const block of blocksOf(lines)) {
      requireTableCount(++pieces / 4);
      for (const series of seriesOfBlock(block, marks, notes)) {
        requireTableCount(++pieces / 4);
        if ((points += series.points.length * (1 + (series.select?.[0]?.cells.length ?? 0))) > TABLE_LIMITS.cells)
          throw new InputError(
            `the file's tables span more than the limit of ${formatCount(TABLE_LIMITS.cells)} cells`
          );
        if (series.points.every(({cell}) => isBlank(cell))) continue;
        const id = series.facets.join("\n");
        const before = latest.get(id);
        if (
          before &&
          ageAt(series, 0) > ageAt(before, -1) &&
          !before.problem &&
          !series.problem &&
          !series.titles.some((title) => sexIn(title) && !before.titles.includes(title))
        ) {
          for (const point of series.points) before.points.push(point);
          for (const row of series.select ?? []) before.select?.push(row);
        } else {
          latest.set(id, series);
          requireTableCount(all.push(series));
        }
      }
    }
  }
  return all;
}
