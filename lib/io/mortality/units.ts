// Which units a column of rates can be in. The numbers rule a unit out; they never choose between two that remain.
import {InputError} from "../../numeric/input-error.js";
import {quote} from "../rows/row.js";

export const RATE_UNITS = {
  fraction: {power: 0, name: "fractions"},
  "per-cent": {power: 2, name: "per cent"},
  "per-mille": {power: 3, name: "per mille"},
  "per-10000": {power: 4, name: "per 10,000"},
  "per-100000": {power: 5, name: "per 100,000"}
} as const;

export type RateUnit = keyof typeof RATE_UNITS;
export type Unit = RateUnit | "survivors";

export const UNITS = [...Object.keys(RATE_UNITS), "survivors"] as readonly Unit[];

/** Takes "per mille" and "permille" for "per-mille". */
export function parseUnit(text: unknown): Unit {
  const bare = (name: string): string => name.toLowerCase().replace(/[- ,]/g, "");
  const unit = UNITS.find((unit) => typeof text === "string" && bare(unit) === bare(text));
  if (unit) return unit;
  throw new InputError(
    `unit must be one of ${UNITS.join(", ")}${typeof text === "string" ? `, not ${quote(text)}` : ""}`
  );
}

/** Moves the decimal exponent, so that 2.99 per mille is exactly 0.00299. */
export function toFraction(value: number, unit: RateUnit): number {
  if (unit === "fraction") return value;
  const [digits, exponent] = value.toExponential().split("e");
  return +`${digits}e${+exponent - RATE_UNITS[unit].power}`;
}

/** A round curve through the middle of human experience. It only judges orders of magnitude. */
const typicalRate = (age: number): number => Math.min(0.5, 0.0005 + 0.00004 * 1.1 ** age);

/** A table is taken to lie within this factor of the typical one, at its median age. */
const SPREAD = 40;

export interface UnitEvidence {
  readonly ages: readonly number[];
  readonly values: readonly number[];
  /** The years that one value covers. */
  readonly width: number;
  readonly headedAsRates: boolean;
  readonly stated?: RateUnit;
  readonly hinted?: RateUnit;
}

/** The units that remain possible: none if the values cannot be death rates, several if the user must say. */
export function possibleUnits({ages, values, width, headedAsRates, stated, hinted}: UnitEvidence): RateUnit[] {
  const ratios = values.map((value, k) => value / (width * typicalRate(ages[k]))).sort((a, b) => a - b);
  const level = ratios[ratios.length >> 1];
  const largest = Math.max(...values);
  const last = values.at(-1)!;
  const scale = (unit: RateUnit): number => 10 ** RATE_UNITS[unit].power;
  const plausible = (unit: RateUnit): boolean => level < SPREAD * scale(unit) && level > scale(unit) / SPREAD;

  // A spreadsheet shows 0.003 as 0.3 % under a heading "%", but saves 0.003.
  if (stated)
    return stated !== "fraction" && largest <= 1 && plausible("fraction") && !plausible(stated)
      ? [stated, "fraction"]
      : [stated];
  if (hinted && plausible(hinted) && (largest > 1 || level > 5)) return [hinted];

  const scaled: RateUnit[] = largest > 1000 && level > 3000 ? ["per-10000", "per-100000"] : ["per-cent", "per-mille"];
  const fitting = scaled.filter((unit) => largest <= scale(unit) && plausible(unit));
  if (largest <= 1)
    return last === 1 || level < SPREAD || (headedAsRates && values.length < 10)
      ? ["fraction"]
      : ["fraction", ...fitting];
  // A stray value above 1 among fractions is a fault, and is reported as one.
  const above = values.filter((value) => value > 1).length;
  if (level < 10 || (above <= Math.max(1, values.length / 20) && last <= 1)) return ["fraction"];
  const closing = fitting.filter((unit) => last === scale(unit));
  if (closing.length > 0) return closing;
  return fitting.length > 0 || !headedAsRates ? fitting : ["fraction"];
}
