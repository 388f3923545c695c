// XLSX, streamed row by row. It is built on fflate and saxes because the usual XLSX readers hold a whole sheet in
// memory, at least in a browser, and a million rows are half a gigabyte of XML.
import {InputError} from "../../numeric/input-error.js";
import {formatCount, MAX_COLUMNS, MAX_RUN, MB, type Limits} from "../limits.js";
import {readXml, type XmlHandlers} from "../xml.js";
import {placeOf, type Cell, type Sink} from "./row.js";
import {unpack, zipParts, type ZipPart} from "./zip.js";

/** The shared strings and the list of sheets are the parts that stay in memory. */
const MAX_STRINGS_BYTES = 80 * MB;
const MAX_STRINGS = 4_000_000;
const MAX_SHEETS = 1000;
const MAX_INDEX_BYTES = 8 * MB;

type ReadPart = (part: ZipPart | undefined, handlers: XmlHandlers, maxBytes?: number) => void;

function partReader(parts: Map<string, ZipPart>, {unpackedBytes}: Limits, sink: Sink): ReadPart {
  const total = [...parts.values()].reduce((sum, {size}) => sum + size, 0);
  const tooLarge = (): InputError =>
    new InputError(`the workbook unpacks to more than the limit of ${unpackedBytes / MB} MB`);
  if (total > unpackedBytes) throw tooLarge();
  let done = 0;
  function* textOf(part: ZipPart): Generator<string> {
    const decoder = new TextDecoder();
    for (const piece of unpack(part)) {
      if ((done += piece.length) > unpackedBytes) throw tooLarge();
      yield decoder.decode(piece, {stream: true});
      sink.progress(done / total);
    }
  }
  return (part, handlers, maxBytes = Infinity) => {
    if (!part) throw new InputError("the workbook is damaged: a part of it is missing");
    if (part.size > maxBytes)
      throw new InputError(`the workbook's texts unpack to more than the limit of ${maxBytes / MB} MB`);
    readXml(textOf(part), "the workbook", handlers);
  };
}

/** Joins the runs of a formatted text, without its phonetic guides. */
class RichText {
  private text = "";
  private phonetic = false;
  open(name: string): void {
    if (name === "rPh") this.phonetic = true;
  }
  close(name: string, text: string): void {
    if (name === "rPh") this.phonetic = false;
    else if (name === "t" && !this.phonetic && this.text.length < MAX_RUN) this.text += text;
  }
  take(): string {
    const {text} = this;
    this.text = "";
    return text.replace(/_x([0-9A-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16))).trim();
  }
}

function stringHandlers(strings: string[]): XmlHandlers {
  const rich = new RichText();
  return {
    open: (name) => rich.open(name),
    close(name, text) {
      if (name !== "si") rich.close(name, text);
      else if (strings.push(rich.take()) > MAX_STRINGS)
        throw new InputError(`the workbook has more than the limit of ${formatCount(MAX_STRINGS)} different texts`);
    }
  };
}

/** 0 for "A7", 27 for "AB7". */
function columnOf(reference: string): number {
  let column = 0;
  for (let k = 0; reference.charCodeAt(k) >= 65; k++) column = 26 * column + (reference.charCodeAt(k) & 31);
  return column - 1;
}

function sheetHandlers(sheet: string, strings: readonly string[], sink: Sink): XmlHandlers {
  const rich = new RichText();
  let number = 0;
  let cells: Cell[] = [];
  let column = -1;
  let type: string | undefined;
  let value: Cell = "";
  const refuse = (cause: string): never => {
    throw new InputError(`the workbook is damaged: ${placeOf({sheet, number})} ${cause}`);
  };
  function stored(text: string): Cell {
    if (type === "s") return strings[+text] ?? refuse("names a text that is missing");
    if (type === "b") return text === "1" ? "TRUE" : "FALSE";
    return (type === undefined || type === "n") && Number.isFinite(+text) ? +text : text.trim();
  }
  return {
    open(name, attributes) {
      if (name === "c") {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        type = attributes.t;
        value = "";
      } else if (name === "row") {
        number = Number(attributes.r) || number + 1;
        column = -1;
      } else rich.open(name);
    },
    close(name, text) {
      if (name === "v") {
        if (text !== "" || type === "str") value = stored(text);
      } else if (name === "c") {
        if (value === "") return;
        if (column < 0 || column >= MAX_COLUMNS) refuse("has a cell outside the sheet");
        while (cells.length < column) cells.push("");
        cells[column] = value;
      } else if (name === "row") {
        sink.row(sheet, number, cells);
        cells = [];
      } else if (name === "is") value = rich.take();
      // A formula that was never computed must not pass for an empty cell.
      else if (name === "f") value = `=${text}`;
      else rich.close(name, text);
    }
  };
}

/** Sends the rows of every worksheet, in the order of the tabs. Formulas give the values that were saved with them. */
export function readWorkbook(bytes: Uint8Array, limits: Limits, sink: Sink): void {
  const parts = zipParts(bytes);
  if (!parts.has("xl/workbook.xml"))
    throw new InputError("the file is an archive but not an XLSX workbook; unpack it, or save it as XLSX or CSV");
  const read = partReader(parts, limits, sink);
  const worksheets = new Map<string | undefined, ZipPart | undefined>();
  const sheets: {name: string; id?: string}[] = [];
  let stringsPart: ZipPart | undefined;
  const index: XmlHandlers = {
    open(name, attributes) {
      const {Id, Type = "", Target = ""} = attributes;
      const part = parts.get((Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`).toLowerCase());
      if (Type.endsWith("/worksheet")) worksheets.set(Id, part);
      if (Type.endsWith("/sharedStrings")) stringsPart = part;
      if (name !== "sheet") return;
      const id = Object.keys(attributes).find((key) => key.endsWith(":id"));
      sheets.push({name: attributes.name || `Sheet ${sheets.length + 1}`, id: id && attributes[id]});
    }
  };
  read(parts.get("xl/_rels/workbook.xml.rels"), index, MAX_INDEX_BYTES);
  read(parts.get("xl/workbook.xml"), index, MAX_INDEX_BYTES);
  if (sheets.length > MAX_SHEETS)
    throw new InputError(`the workbook has more than the limit of ${formatCount(MAX_SHEETS)} sheets`);
  const strings: string[] = [];
  if (stringsPart) read(stringsPart, stringHandlers(strings), MAX_STRINGS_BYTES);
  for (const {name, id} of sheets) if (worksheets.has(id)) read(worksheets.get(id), sheetHandlers(name, strings, sink));
}
