// A list of numbers as one line of text. A closing ellipsis repeats the last number to the full length.
import {InputError} from "../../lib/numeric/input-error.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function parseList(text: string, fullLength: number): number[] {
  const line = text.trim();
  const body = line.replace(/(…|\.\.\.)$/, "");
  const words = body.split(/[\s;]+/).flatMap((word) => {
    // "7,6" is one number to some readers and two to others.
    if (/\d,\d/.test(word) && !word.includes("."))
      throw new InputError(
        `“${word.slice(0, 20)}” can be read in two ways: put a point before decimals, and spaces between numbers`
      );
    return word.split(",").filter(Boolean);
  });
  const bad = words.find((word) => !NUMBER.test(word) || !Number.isFinite(Number(word)));
  if (bad !== undefined) throw new InputError(`“${bad.slice(0, 20)}” is not a number`);
  if (words.length === 0) throw new InputError("type a number for each policy year");
  const values = words.map(Number);
  while (body !== line && values.length < fullLength) values.push(values[values.length - 1]);
  return values;
}

export function formatList(values: readonly number[], fullLength: number): string {
  let shown = values.length;
  if (shown === fullLength) while (shown > 1 && values[shown - 1] === values[shown - 2]) shown--;
  return values.slice(0, shown).join(" ") + (shown < values.length ? " …" : "");
}
