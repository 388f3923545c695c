import fc from "fast-check";
import {zipSync} from "fflate";
import {describe, expect, it} from "vitest";
import {MB, TABLE_LIMITS} from "../../lib/io/limits.js";
import {parseNumber} from "../../lib/io/rows/numbers.js";
import {openRows} from "../../lib/io/rows/open.js";
import {ENCODERS, utf8, workbook, workbookParts} from "./files.js";

function rowsOf(input, limits?) {
  const rows = [];
  openRows(typeof input === "string" ? utf8(input) : input, limits).forEach((row) => rows.push(row));
  return rows;
}
const cellsOf = (input) => rowsOf(input).map(({cells}) => cells);

function numbersOf(text, mark?) {
  const file = openRows(utf8(text));
  const read = file.numbers(mark);
  const rows = [];
  file.forEach(({cells}) => rows.push(cells.map(read)));
  return rows;
}

describe("text", () => {
  it.each([
    ["commas", 'a,b\n1,"2,5"', ["1", "2,5"]],
    ["commas and spaces", "a, b\n1, 2.5", ["1", "2.5"]],
    ["semicolons beside decimal commas", "a;b\n1;2,5", ["1", "2,5"]],
    ["tabs", "a\tb\n1\t100 000", ["1", "100 000"]],
    ["single spaces beside decimal commas", "a b\n1 2,5", ["1", "2,5"]],
    ["wide gaps beside spaces inside cells", "a         b\n2 Jahre   100 000", ["2 Jahre", "100 000"]]
  ])("is split at %s", (_, text, cells) => {
    expect(cellsOf(text)).toEqual([["a", "b"], cells]);
  });

  it("keeps an empty cell of aligned text in its column", () => {
    expect(cellsOf("1   0.1   0.2\n2   0.3   0.4\n3         0.5")[2]).toEqual(["3", "", "0.5"]);
  });

  it("numbers rows as a spreadsheet does, and leaves out the empty ones", () => {
    expect(rowsOf('"two\r\nlines"\r\n\r\n;;\r1;2\n').map(({number}) => number)).toEqual([1, 4]);
  });

  it.each(Object.keys(ENCODERS))("loses nothing at the seams of a long file in %s", (encoding) => {
    const rows = Array.from({length: 9000}, (_, k) => [`${k}`, `Zürich;\n"${k}" ‰`]);
    const text = rows.map(([k, name]) => `${k};"${name.replaceAll('"', '""')}";1`).join("\r\n");
    expect(rowsOf(ENCODERS[encoding](text)).map(({number, cells}) => `${number} ${cells}`)).toEqual(
      rows.map((cells, k) => `${k + 1} ${cells},1`)
    );
  });

  it("refuses a quotation mark that would swallow rows", () => {
    expect(() => rowsOf('1,a\n2,"b\n3,c\n4,"d"\n5,e')).toThrow("row 2 has a quotation mark");
  });

  it("reports progress up to the end", () => {
    const fractions = [];
    openRows(utf8("1,2\n".repeat(50_000))).forEach(
      () => {},
      (fraction) => fractions.push(fraction)
    );
    expect(fractions.length).toBeGreaterThan(2);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });
});

describe("a workbook", () => {
  it("gives every sheet's rows, with numbers as numbers", () => {
    expect(rowsOf(workbook({"A & B": [["x", "", 1.5]], Other: [[], [2]]}))).toEqual([
      {sheet: "A & B", number: 1, cells: ["x", "", 1.5]},
      {sheet: "Other", number: 2, cells: [2]}
    ]);
  });

  it("gives inline text, saved results and errors, and shows a formula that has no result", () => {
    const row = `<row><c t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>
      <c><f>1+1</f><v>2</v></c><c t="e"><v>#N/A</v></c><c><f>A1</f><v/></c></row>`;
    expect(cellsOf(zipSync(workbookParts({S: row})))).toEqual([["ab", 2, "#N/A", "=A1"]]);
  });

  it("is refused when one digit of it has changed", () => {
    const bytes = Buffer.from(zipSync(workbookParts({S: "<row><c><v>777</v></c></row>"}), {level: 0}));
    bytes[bytes.indexOf("777")]++;
    expect(() => rowsOf(bytes)).toThrow("damaged");
  });
});

describe("numbers", () => {
  it.each([
    ["100'000", ".", 100000],
    ["100’000.50", ".", 100000.5],
    ["1\u202f000\u202f000,5", ",", 1000000.5],
    ["1.234,5", ",", 1234.5],
    ["2.99 ‰", ".", 0.00299],
    ["−3,5%", ",", -0.035],
    ["6E-05", ".", 0.00006],
    [".003", ".", 0.003],
    ["CHF 20'000.–", ".", 20000],
    ["0,003", ".", undefined],
    ["12,34,56", ".", undefined],
    ["1e999", ".", undefined],
    ["0x10", ".", undefined],
    [".", ".", undefined],
    ["", ".", undefined]
  ])("%j with the mark %j is %s", (text, mark, value) => {
    expect(parseNumber(text, mark)).toBe(value);
  });

  it("reads back what Intl writes in English, German, Swiss German and French", () => {
    const locales = Object.entries({en: ".", de: ",", "de-CH": ".", fr: ","});
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(...locales), (cents, [locale, mark]) => {
        expect(parseNumber((cents / 100).toLocaleString(locale), mark)).toBe(cents / 100);
      })
    );
  });

  it("settles 1,234 by its column, even by a later row, and else by the file", () => {
    expect(numbersOf("1,234;0.5\n1,5;0.5")[0]).toEqual([1.234, 0.5]);
    expect(numbersOf("1,234;0.5")[0]).toEqual([1234, 0.5]);
  });

  it("refuses 1,234 where nothing settles it, unless the mark is given", () => {
    expect(() => numbersOf("1,234;7")).toThrow("may mean 1.234 or 1234");
    expect(numbersOf("1,234;7", ",")).toEqual([[1.234, 7]]);
  });
});

describe("the limits", () => {
  const small = {...TABLE_LIMITS, rows: 10, cells: 50, unpackedBytes: MB};
  it.each([
    ["the file's size", () => new Uint8Array(32 * MB + 1), "limit of 32 MB"],
    ["rows", () => "1,2\n".repeat(11), "limit of 10 rows"],
    ["cells", () => "1,2,3,4,5,6\n".repeat(9), "limit of 50 cells"],
    ["columns", () => "1,".repeat(20_000), "limit of 16,384 columns"],
    ["a row's length", () => "x".repeat(2 * MB), "limit of 1,000,000 characters"],
    ["a workbook's unpacked size", () => zipSync(workbookParts({S: " ".repeat(MB)})), "limit of 1 MB"],
    ["nesting", () => zipSync(workbookParts({S: "<a>".repeat(100)})), "limit of 64 levels"]
  ])("hold for %s", (_, make, message) => {
    expect(() => rowsOf(make(), small)).toThrow(message);
  });

  it("hold for a workbook that understates its size", () => {
    const bytes = Buffer.from(zipSync(workbookParts({S: "<row/>".repeat(MB)})));
    bytes.writeUInt32LE(1000, bytes.lastIndexOf("xl/worksheets/0.xml") - 46 + 24);
    expect(() => rowsOf(bytes, small)).toThrow("more than it declares");
  });
});
