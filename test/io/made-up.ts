// The made-up rates behind test/fixtures/tables, and short ways to read a table.
import {readFileSync} from "node:fs";
import {pickOne} from "../../lib/io/mortality/pick.js";
import {readMortality} from "../../lib/io/mortality/read.js";
import {utf8} from "./files.js";

export const FIXTURES = "test/fixtures/tables";
export const fixture = (name) => new Uint8Array(readFileSync(`${FIXTURES}/${name}`));

export const q = (age, factor = 1) => +(factor * (0.001 + 0.00005 * 1.1 ** age)).toFixed(5);
export const ages = (from, to, step = 1) => Array.from({length: (to - from) / step + 1}, (_, k) => from + k * step);
export const alive = (age, from) => ages(from, age - 1).reduce((count, x) => count * (1 - q(x)), 100_000);

export const candidates = (input, options?) => readMortality(typeof input === "string" ? utf8(input) : input, options);
export const read = (input, ...picks) => pickOne(candidates(input), picks, "pick");

/** A header, then a line for each age. */
export const lines = (header, range, line) => [header, ...range.map(line)].join("\n");
