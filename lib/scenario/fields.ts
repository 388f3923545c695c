// The fields that models share. A message continues a sentence that starts with the field's name.
import * as v from "valibot";
import {MAX_AGE} from "../life/table.js";

export type NumberField = v.GenericSchema<number>;

export function between(min: number, max: number, hint: string = ""): NumberField {
  const message = `must be a number from ${min} to ${max}${hint && ` (${hint})`}`;
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
}

export function whole(min: number, max: number): NumberField {
  const message = `must be a whole number from ${min} to ${max}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(min, message), v.maxValue(max, message));
}

export function oneOf<const T extends readonly string[]>(options: T): v.GenericSchema<T[number]> {
  return v.picklist(options, `must be one of ${options.join(", ")}`);
}

export function listOf<T>(
  item: v.GenericSchema<unknown, T>,
  maxLength: number = MAX_AGE + 1
): v.GenericSchema<unknown, T[]> {
  return v.pipe(v.array(item, "must be a list"), v.maxLength(maxLength, `must have at most ${maxLength} entries`));
}

export const age = whole(0, MAX_AGE);
export const term = whole(1, MAX_AGE);
export const duration = whole(0, MAX_AGE);
export const frequency = whole(1, 10_000);
export const interest = between(-0.5, 1, "a fraction: 0.03 is 3 %");
export const probability = between(0, 1, "a fraction: 0.002 is 2 ‰");
export const flag = v.boolean("must be true or false");
export const text = v.pipe(v.string("must be text"), v.maxLength(200, "must have at most 200 characters"));
