import fc from "fast-check";
import {strFromU8, unzipSync} from "fflate";
import Papa from "papaparse";
import {describe, expect, test} from "vitest";
import {sheetAsCsv} from "../../lib/io/export/csv.js";
import {escapeLatex, latexOf} from "../../lib/io/export/latex-text.js";
import {sheetAsLatex} from "../../lib/io/export/latex.js";
import {sheetAsXlsx} from "../../lib/io/export/xlsx.js";
import {openRows} from "../../lib/io/rows/open.js";

const sheetWith = (text: string, value = 1 / 3) => ({
  title: text,
  notes: [text],
  assumptions: [
    ["table", text],
    ["interest", 0.0275]
  ] as const,
  address: "http://localhost/page.html",
  header: [text, {text: "ä_x", tex: "$\\ddot a_x$"}],
  rows: [[text, {value, text: value.toFixed(2)}]]
});

const pieces = [
  "=",
  "+",
  "-",
  "@",
  "\t",
  "\r",
  "\n",
  " ",
  ";",
  ",",
  '"',
  "#",
  "A1",
  "\\input",
  "{",
  "}",
  "$",
  "%",
  "^^"
];
const awkwardText = fc.oneof(fc.string({unit: fc.constantFrom(...pieces)}), fc.string({unit: "binary"}));
const anyNumber = fc.double({noNaN: true, noDefaultInfinity: true}).map((value) => value + 0);

async function workbookRows(sheet) {
  const bytes = new Uint8Array(await (await sheetAsXlsx(sheet)).arrayBuffer());
  const rows = [];
  openRows(bytes).forEach(({sheet, cells}) => rows.push([sheet, ...cells]));
  return {rows, parts: Object.values(unzipSync(bytes)).map((part) => strFromU8(part))};
}

describe("CSV", () => {
  test("states the assumptions in lines that a reader can skip as comments", () => {
    const csv = sheetAsCsv(sheetWith("Men, #2"));
    expect(csv).toContain("#,interest,0.0275\r\n");
    expect(Papa.parse(csv.trim(), {comments: "#"}).data).toEqual([
      ["Men, #2", "ä_x"],
      ["Men, #2", "0.3333333333333333"]
    ]);
  });

  test("gives back every number to the last bit", () => {
    fc.assert(
      fc.property(anyNumber, (value) => {
        expect(Number(sheetAsCsv(sheetWith("a", value)).trim().split(",").at(-1))).toBe(value);
      })
    );
  });

  test("has no cell that starts a formula, whether it is split at commas, semicolons or tabs", () => {
    fc.assert(
      fc.property(awkwardText, fc.constantFrom(",", ";", "\t"), (text, delimiter) => {
        for (const cell of Papa.parse<string[]>(sheetAsCsv(sheetWith(text)), {delimiter}).data.flat())
          expect(cell).not.toMatch(/^\s*[=+\-@]/);
      }),
      {numRuns: 500}
    );
  });
});

describe("XLSX", () => {
  test("holds numbers as numbers, text as text, and the assumptions on a second sheet", async () => {
    const {rows, parts} = await workbookRows(sheetWith("=SUM(A1)<f>&", -1 / 3));
    expect(rows).toContainEqual(["Table", "=SUM(A1)<f>&", -1 / 3]);
    expect(rows).toContainEqual(["Assumptions", "interest", 0.0275]);
    expect(parts.join()).not.toMatch(/<f[ >]/);
  });

  test("stays readable whatever the text, and keeps every bit of a number", async () => {
    await fc.assert(
      fc.asyncProperty(awkwardText, anyNumber, async (text, value) => {
        const {rows} = await workbookRows(sheetWith(text, value));
        expect(rows[1].at(-1)).toBe(value);
      }),
      {numRuns: 30}
    );
  });

  test("writes an infinite value as the page shows it, since a workbook has no such number", async () => {
    const {rows} = await workbookRows({...sheetWith("a"), rows: [["a", {value: Infinity, text: "∞"}]]});
    expect(rows[1]).toEqual(["Table", "a", "∞"]);
  });
});

describe("LaTeX", () => {
  test("shows numbers as the page does, labels as formulas, and the assumptions", () => {
    const latex = sheetAsLatex(sheetWith("50 % & more"));
    expect(latex).toContain("50 \\% \\& more & $\\ddot a_x$ \\\\");
    expect(latex).toContain("50 \\% \\& more & 0.33 \\\\");
    expect(latex).toContain("interest: 0.0275");
  });

  test("leaves no active character of a user's text", () => {
    const escapes = /\\ensuremath\{[^{}]*\}|\\(text[a-z]+|dots)\{\}|\\[#$%&_{},]|\{[[\]*]?\}/g;
    fc.assert(
      fc.property(awkwardText, (text) => {
        expect(escapeLatex(text).replace(escapes, "")).not.toMatch(/[\\#$%&_{}^[\]*\n\r]/);
      }),
      {numRuns: 500}
    );
    expect(escapeLatex("\\input{x} $y$ 中")).toBe("\\textbackslash{}input\\{x\\} \\$y\\$ {[}U+4E2D{]}");
  });

  test("writes out macros within macros, and leaves commands that only start alike", () => {
    const macros = {"\\ang": "\\overline{#1|}", "\\for": "#1{:}\\ang{#2}"};
    const tex = "$a_{\\for{\\overline{xy}}{n-t}} \\forall \\ang n$ in ‰";
    expect(latexOf({text: "", tex}, macros)).toBe(
      "$a_{{\\overline{xy}{:}{\\overline{n-t|}}}} \\forall {\\overline{n|}}$ in \\textperthousand{}"
    );
  });
});
