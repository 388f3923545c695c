// Rounding as the authors did it: in decimal, halves away from zero. `toFixed` rounds the binary value, and gives
// 1.00 for 1.005.
import {Decimal} from "decimal.js";

export function roundHalfUp(value: number, decimals: number): number {
  return new Decimal(value).toDecimalPlaces(decimals, Decimal.ROUND_HALF_UP).toNumber();
}

/** How many decimals a printed figure shows: 2 for "102.70". */
export function decimalsOf(printed: string): number {
  return printed.split(".")[1]?.length ?? 0;
}

/** Whether `value` rounds to the digits of `printed`. */
export function roundsTo(value: number, printed: string, decimals: number = decimalsOf(printed)): boolean {
  return new Decimal(value).toNearest(`1e${-decimals}`, Decimal.ROUND_HALF_UP).equals(printed);
}
