// The mortality reader: a file's bytes to the tables that it holds, each with a statement of how it was read.
import type {LifeTable} from "../../life/table.js";
import {InputError} from "../../numeric/input-error.js";
import {decodeChunks} from "../decode.js";
import {requireFileSize, TABLE_LIMITS} from "../limits.js";
import {openRows} from "../rows/open.js";
import {placeOf, quote, type Cell, type Row} from "../rows/row.js";
import {textOf} from "./blocks.js";
import {seriesOfSheets} from "./grid.js";
import {distinguish} from "./labels.js";
import {readingsOf, type Reading} from "./readings.js";
import {NotMortalityError, type Series} from "./series.js";
import {isSoaExport, seriesOfSoaExport, seriesOfXtbml} from "./soa.js";
import type {Unit} from "./units.js";
import {isBlank} from "./values.js";

interface Labelled {
  /** What sets it apart from the file's other candidates; empty if there are none. */
  readonly label: string;
  /** The label's parts. */
  readonly facets: readonly string[];
  /** The titles and headings that it shares with others. */
  readonly context: readonly string[];
}

export interface SoundCandidate extends Labelled {
  readonly table: LifeTable;
  /** How it was read, in plain sentences. */
  readonly statement: string;
  /** What the file left open, if it is one of several readings of the same numbers. */
  readonly question?: string;
}

/** A faulty table stays among the candidates, so that its neighbour is not taken for the file's only one. */
export interface FaultyCandidate extends Labelled {
  readonly problem: string;
}

export type Candidate = SoundCandidate | FaultyCandidate;

export interface ReadOptions {
  /** The file's name, for a table that has none of its own. */
  readonly name?: string;
  /** Overrules what the file says or leaves open. */
  readonly unit?: Unit;
}

/** No heading needs more, and a workbook can repeat one huge text in every cell at no cost in size. */
const shortened = (cell: Cell): Cell => (typeof cell === "string" ? cell.slice(0, 300) : cell);

function seriesOfFile(bytes: Uint8Array): {format: string; found: Series[]} {
  const [start = ""] = decodeChunks(bytes.subarray(0, 1000));
  if (/^\s*<[?!a-z]/i.test(start)) return {format: "XTbML", found: seriesOfXtbml(decodeChunks(bytes))};
  const file = openRows(bytes, TABLE_LIMITS);
  const sheets = new Map<string, Row[]>();
  file.forEach((row) => {
    if (!sheets.has(row.sheet)) sheets.set(row.sheet, []);
    sheets.get(row.sheet)!.push({...row, cells: row.cells.map(shortened)});
  });
  const [first] = sheets.values();
  if (!first) throw new InputError("the file is empty");
  if (isSoaExport(first)) return {format: `the SOA's export, in ${file.format}`, found: seriesOfSoaExport(first)};
  const found = seriesOfSheets(sheets.values());
  if (found.length > 0) return {format: file.format, found};
  throw new InputError(
    `the file is not a mortality table: no row has an age beside a rate or a number of survivors (${placeOf(first[0])} reads ${quote(textOf(first[0]))})`
  );
}

function statementOf(format: string, {origin, points}: Series, {table, content, notes}: Reading): string {
  const {firstAge, lastAge, closedByRule, select} = table;
  const givenTo = closedByRule ? lastAge - 1 : lastAge;
  const blank = points.filter(({age, cell}) => typeof age === "object" && isBlank(cell)).length;
  const sentences = [
    `Read as ${format}: ${content}, in ${origin}, starting at ${points[0].place}.`,
    `The ${select ? "ultimate " : ""}rates cover ages ${firstAge} to ${givenTo}.`,
    select &&
      `Select rates for up to ${Math.max(...select.rates.map((row) => row.length))} years apply from entry ages ${select.firstAge} to ${select.firstAge + select.rates.length - 1}.`,
    blank > 0 &&
      `${blank === 1 ? "One age" : `${blank} ages`} with no value, at the start or the end, ${blank === 1 ? "is" : "are"} left out.`,
    ...notes,
    closedByRule && `The last rate is below 1, so age ${lastAge} is added with q = 1.`
  ];
  return sentences.filter(Boolean).join(" ");
}

type Outcome = {readonly series: Series} & ({readonly reading: Reading} | {readonly fault: InputError});

function outcomesOf(series: Series, unit?: Unit): Outcome[] {
  try {
    return readingsOf(series, unit).map((reading) => ({series, reading}));
  } catch (fault) {
    if (fault instanceof InputError) return [{series, fault}];
    throw fault;
  }
}

/** Without what is not mortality, and without stray numbers among the notes, if anything else is there. */
function relevant(outcomes: Outcome[]): Outcome[] {
  const substantial = outcomes.filter(
    ({series}) => series.points.length > 2 || (series.quantity && series.points.length > 1)
  );
  const pool = substantial.length > 0 ? substantial : outcomes;
  const mortality = pool.filter((outcome) => !("fault" in outcome && outcome.fault instanceof NotMortalityError));
  return mortality.length > 0 ? mortality : pool;
}

/** The tables in a file, at least one of them sound. If there is none, it throws an InputError with row and cause. */
export function readMortality(bytes: Uint8Array, {name = "Own table", unit}: ReadOptions = {}): Candidate[] {
  requireFileSize(bytes.length, TABLE_LIMITS);
  const {format, found} = seriesOfFile(bytes);
  const outcomes = relevant(found.flatMap((series) => outcomesOf(series, unit)));
  if (outcomes.length === 0) throw new InputError("the file holds no values");
  if (outcomes.every((outcome) => "fault" in outcome)) throw outcomes[0].fault;
  const labels = distinguish([...new Set(outcomes.map(({series}) => series))]);
  return outcomes.map((outcome) => {
    const {series} = outcome;
    const facets = [...labels.get(series)!, ...("reading" in outcome ? outcome.reading.facets : [])];
    const labelled = {label: facets.join(", "), facets, context: [...series.titles, ...series.facets]};
    if ("fault" in outcome) return {...labelled, problem: outcome.fault.message};
    const {reading} = outcome;
    const fullName = [series.name ?? name, ...labels.get(series)!].join(", ").replace(/\s+/g, " ").slice(0, 120);
    return {
      ...labelled,
      table: {...reading.table, name: fullName},
      statement: statementOf(format, series, reading),
      question: series.question ?? reading.questions[0]
    };
  });
}
