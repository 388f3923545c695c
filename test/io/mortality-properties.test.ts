import {readdirSync} from "node:fs";
import fc from "fast-check";
import {unzipSync, zipSync} from "fflate";
import {expect, it} from "vitest";
import {InputError} from "../../lib/numeric/input-error.js";
import {ENCODERS, workbook} from "./files.js";
import {ages, candidates, fixture, FIXTURES, read} from "./made-up.js";

const HEADINGS = {
  age: ["Age", "x", "Alter", "Vollendetes Alter", "Âge"],
  0: ["qx", "q(x)", "Probability of death", "Sterbewahrscheinlichkeit", "Probabilité de décès"],
  2: ["qx (%)", "Sterblichkeit in Prozent"],
  3: ["1000qx", "qx in ‰", "Quotient pour mille"],
  survivors: ["lx", "Survivors", "Überlebende", "Survivants"]
};

const law = fc.record({
  firstAge: fc.integer({min: 0, max: 50}),
  years: fc.integer({min: 5, max: 45}),
  level: fc.integer({min: 50, max: 200})
});

const dialect = fc.record({
  content: fc.constantFrom(0, 2, 3, "survivors"),
  wording: fc.nat(),
  casing: fc.constantFrom("toString", "toUpperCase", "toLowerCase"),
  delimiter: fc.constantFrom(",", ";", "\t", "aligned", "xlsx"),
  mark: fc.constantFrom(".", ","),
  grouping: fc.constantFrom("", "'", "’", " ", "\u00a0", "other mark"),
  ageUnit: fc.constantFrom("", " Jahre", " ans", " years"),
  open: fc.boolean(),
  quoteAll: fc.boolean(),
  title: fc.constantFrom([], [["Made-up table 2001/03"], []], [["Tafel 1; erfunden, für Versuche"]]),
  footnote: fc.constantFrom([], [[], ["1) Made up, 2004"]], [["Source: none"]]),
  emptyRow: fc.nat(60),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom(...Object.keys(ENCODERS))
});

function write(firstAge, values, style) {
  const heading = (kind) => HEADINGS[kind][style.wording % HEADINGS[kind].length][style.casing]();
  const separator = style.grouping === "other mark" ? {".": ",", ",": "."}[style.mark] : style.grouping;
  const number = (value) =>
    style.content === "survivors" ? value.replace(/\B(?=\d{3}$)/, separator) : value.replace(".", style.mark);
  const body = values.map((value, k) => [
    `${firstAge + k}${style.open && k === values.length - 1 ? "+" : style.ageUnit}`,
    style.delimiter === "xlsx" && !style.quoteAll ? +value : number(value)
  ]);
  const rows = [
    ...style.title,
    [heading("age"), heading(style.content)],
    ...body.toSpliced(style.emptyRow, 0, []),
    ...style.footnote
  ];
  if (style.delimiter === "xlsx") return workbook({Sheet1: rows});
  const quoted = (cell) => (style.quoteAll || cell.includes(style.delimiter) ? `"${cell}"` : cell);
  const line = (cells) =>
    style.delimiter === "aligned"
      ? cells.map((cell) => cell.padStart(28)).join("")
      : cells.map(quoted).join(style.delimiter);
  return ENCODERS[style.encoding](rows.map(line).join(style.lineEnd));
}

it("a table written in any dialect reads back as the same rates", () => {
  fc.assert(
    fc.property(law, dialect, ({firstAge, years, level}, style) => {
      const rates = ages(firstAge, firstAge + years).map((x) => +(level * (1e-5 + 4e-7 * 1.1 ** x)).toFixed(6));
      let count = 100_000;
      const counts = rates.map((_, k) => (count = Math.round(count * (1 - (rates[k - 1] ?? 0)))));
      const [values, qx] =
        style.content === "survivors"
          ? [counts.map(String), counts.map((alive, k) => (alive - (counts[k + 1] ?? 0)) / alive)]
          : [rates.map((q) => (q * 10 ** style.content).toFixed(6 - style.content)), [...rates, 1]];
      expect(read(write(firstAge, values, style)).table).toMatchObject({firstAge, qx});
    }),
    {numRuns: 300}
  );
});

function expectTablesOrMessage(bytes) {
  try {
    for (const {table} of candidates(bytes)) expect(table?.qx.every((q) => q >= 0 && q <= 1) ?? true).toBe(true);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/NaN|undefined|\n/);
  }
}

const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat()),
    removed: fc.constantFrom(0, 1, 1, 7, 60, 1e6),
    inserted: fc.oneof(fc.uint8Array({maxLength: 3}), fc.constantFrom(...',;"\n 0159-+<>/').map(ENCODERS["UTF-8"]))
  }),
  {minLength: 1, maxLength: 4}
);

const damage = (bytes, changes) =>
  Uint8Array.from(
    changes.reduce(
      (all, {at, removed, inserted}) => all.toSpliced(at % (all.length + 1), removed, ...inserted),
      [...bytes]
    )
  );

it("damaged bytes give tables or a message, never a crash", () => {
  const files = readdirSync(FIXTURES).map(fixture);
  fc.assert(
    fc.property(fc.nat(files.length - 1), edits, (k, changes) => expectTablesOrMessage(damage(files[k], changes))),
    {numRuns: 400}
  );
});

it("so does a sound archive with a damaged part", () => {
  const parts = unzipSync(fixture("periods.xlsx"));
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(parts)), edits, (name, changes) =>
      expectTablesOrMessage(zipSync({...parts, [name]: damage(parts[name], changes)}, {level: 0}))
    )
  );
});

it("so does any grid of headings, ages and numbers", () => {
  const cell = fc.constantFrom(
    ..."age|x|qx|lx|q[x]|ultimate|sex|men|||0|1|2|3|5|10|1-4|5+|0.1|1,000|900|-|5%".split("|")
  );
  fc.assert(
    fc.property(fc.array(fc.array(cell, {maxLength: 7})), (rows) =>
      expectTablesOrMessage(rows.map((cells) => cells.join(";")).join("\n"))
    ),
    {numRuns: 400}
  );
});
