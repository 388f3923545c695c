// The tables of the Society of Actuaries' repository, in XTbML and in its CSV export. Both say what they hold.
import {InputError} from "../../numeric/input-error.js";
import {formatCount, TABLE_LIMITS} from "../limits.js";
import {DecimalMarks, type DecimalMark} from "../rows/numbers.js";
import {placeOf, quote, type Cell, type Row} from "../rows/row.js";
import {readXml} from "../xml.js";
import {parseAge} from "./ages.js";
import {faultAt, requireCellCount, requireTableCount, type Series} from "./series.js";
import {fold} from "./words.js";

interface Entry {
  readonly place: string;
  readonly key: Cell;
  /** By the second axis, if there is one. */
  readonly cells: Map<string, Cell>;
}

interface Part {
  description: string;
  scaling: number;
  readonly axes: string[];
  readonly entries: Entry[];
}

interface SoaFile {
  name: string;
  description: string;
  content?: {readonly text: string; readonly place: string};
  mark?: DecimalMark;
  readonly parts: Part[];
}

const addPart = ({parts}: SoaFile): void =>
  requireTableCount(parts.push({description: "", scaling: 0, axes: [], entries: []}));

/** Takes a field that both formats have, by its name in lower case without spaces. */
function takeField(file: SoaFile, field: string, value: string, place: string): void {
  const part = file.parts.at(-1);
  const text = value.slice(0, 300).trim();
  if (field === "tablename") file.name = text;
  else if (field === "contenttype") file.content = {text, place};
  else if (field === "tabledescription") (part ?? file).description = text;
  else if (field === "scalingfactor" && part) part.scaling = Number(text);
  else if (field === "axisname" && part && part.axes.length < 3) part.axes.push(text);
}

export function seriesOfXtbml(chunks: Iterable<string>): Series[] {
  const file: SoaFile = {name: "", description: "", mark: ".", parts: []};
  let started = false;
  let outer: Entry | undefined;
  let key = "";
  let place = "";
  let count = 0;
  const add = (entry: Entry): Entry => {
    if (++count > TABLE_LIMITS.rows)
      throw new InputError(`the file has more than the limit of ${formatCount(TABLE_LIMITS.rows)} rows`);
    file.parts.at(-1)?.entries.push(entry);
    return entry;
  };
  readXml(chunks, "the file", {
    open(name, {t}, line) {
      if (!started && name.toLowerCase() !== "xtbml")
        throw new InputError(`the file is XML that starts with ${quote(name)}, but the only XML format read is XTbML`);
      started = true;
      place = `line ${line}`;
      key = t?.trim() ?? "";
      if (name === "Table") addPart(file);
      if (name === "Values") outer = undefined;
      if (name === "Axis" && t !== undefined) outer = add({place, key, cells: new Map()});
    },
    close(name, text) {
      if (name !== "Y") takeField(file, name.toLowerCase(), text, place);
      else if (!outer) add({place, key, cells: new Map([["", text.trim()]])});
      else if (outer.cells.has(key)) throw faultAt({place}, `the value ${quote(key)} of the second axis comes twice`);
      else if (++count > TABLE_LIMITS.rows) add(outer);
      else outer.cells.set(key, text.trim());
    }
  });
  return seriesOf(file);
}

const fieldOf = ({cells}: Row): string => fold(cells[0]).replace(/^.*->|[^a-z\\#]/g, "");

export const isSoaExport = (rows: readonly Row[]): boolean =>
  ["table#", "row\\column"].every((field) => rows.slice(0, 60).some((row) => fieldOf(row) === field));

export function seriesOfSoaExport(rows: readonly Row[]): Series[] {
  const file: SoaFile = {name: "", description: "", parts: []};
  const marks = new DecimalMarks();
  let columns: string[] | undefined;
  for (const row of rows) {
    const [key, ...cells] = row.cells;
    const field = fieldOf(row);
    const place = placeOf(row);
    if (field === "table#") {
      addPart(file);
      columns = undefined;
    } else if (field === "row\\column") columns = cells.map(String);
    else if (!columns)
      for (const cell of cells.slice(0, field === "axisname" ? 3 : 1)) takeField(file, field, String(cell), place);
    else if (/^\d/.test(String(key)) && (cells.length > 0 || parseAge(key))) {
      if (cells.length > columns.length) throw faultAt({place}, `there are more values than the header has columns`);
      marks.observe(cells);
      file.parts.at(-1)?.entries.push({place, key, cells: new Map(cells.map((cell, k) => [columns![k], cell]))});
    }
  }
  return seriesOf({...file, mark: marks.of(0)});
}

const OTHER_CONTENT: readonly (readonly [RegExp, string])[] = [
  [/projection|improvement/, "a scale of mortality improvement"],
  [/termination voluntary|persistency|lapse/, "lapse rates"]
];

function requireMortality({content, name}: SoaFile): void {
  if (!content?.text) return;
  const type = fold(content.text);
  const other = OTHER_CONTENT.find(([pattern]) => pattern.test(type))?.[1];
  if (other || !/mortality|life table|cso|group life/.test(type))
    throw faultAt(
      content,
      `${quote(name)} is not a mortality table: it holds ${other ?? "other figures"} (content type ${quote(content.text)})`
    );
}

function secondAxis({entries}: Part): string[] {
  const keys = new Set<string>();
  for (const {cells} of entries) for (const key of cells.keys()) keys.add(key);
  return [...keys].sort((a, b) => +a - +b);
}

/** A select part, by age and duration, is joined to the ultimate part that follows it. */
function seriesOf(file: SoaFile): Series[] {
  requireMortality(file);
  const all: Series[] = [];
  let select: Series["select"];
  let cells = 0;
  for (const [index, part] of file.parts.entries()) {
    const {description, scaling, axes, entries} = part;
    if (entries.length === 0) continue;
    if (axes.length > 2 || !/age/i.test(axes[0] ?? "age"))
      throw faultAt(entries[0], `the values go by ${quote(axes.join(" and "))}, but a mortality table goes by age`);
    const keys = secondAxis(part).slice(0, axes.length === 1 ? 1 : undefined);
    requireCellCount((cells += keys.length * entries.length));
    const byDuration = /duration/i.test(axes[1] ?? "");
    if (byDuration && !select && keys[0] !== "" && +keys[0] <= 1) {
      const skipped = keys.findIndex((key, k) => +key !== +keys[0] + k);
      if (skipped >= 0) throw faultAt(entries[0], `duration ${+keys[0] + skipped} is missing from the select rates`);
      select = entries.map((entry) => {
        const age = parseAge(entry.key);
        if (!age) throw faultAt(entry, `${quote(entry.key)} is not an entry age`);
        return {age: age.from, place: entry.place, cells: keys.map((key) => entry.cells.get(key) ?? "")};
      });
      continue;
    }
    const lifeTable = /life table/i.test(file.content?.text ?? "life table");
    for (const key of keys)
      requireTableCount(
        all.push({
          facets: [`table ${index + 1}`, description, keys.length > 1 ? key : ""].filter(Boolean),
          titles: [file.name, file.description].filter(Boolean),
          name: file.name || undefined,
          origin: file.name ? `the table ${quote(file.name)}` : `table ${index + 1}`,
          points: entries.map(({place, key: age, cells}) => ({
            age: parseAge(age) ?? age,
            place,
            cell: cells.get(key) ?? ""
          })),
          select,
          quantity: lifeTable ? undefined : "rates",
          unit: scaling === 0 && !lifeTable ? "fraction" : undefined,
          hintedUnit: ({2: "per-cent", 3: "per-mille", 4: "per-10000", 5: "per-100000"} as const)[Math.abs(scaling)],
          mark: file.mark
        })
      );
    select = undefined;
  }
  if (select) throw faultAt(select[0], "the select rates have no table of ultimate rates after them");
  return all;
}
