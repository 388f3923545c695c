import fc from "fast-check";
import {tableFromRates} from "../lib/life/index.js";

const between = (min, max) => fc.integer({min: 0, max: 1e9}).map((k) => min + ((max - min) * k) / 1e9);

/** Tables from age 20 with rates anywhere from 1e-7 to 0.3, and some zeros. */
export const anyTable = fc
  .array(
    fc.oneof(
      {weight: 9, arbitrary: between(-7, -0.5).map((power) => 10 ** power)},
      {weight: 1, arbitrary: fc.constant(0)}
    ),
    {
      minLength: 30,
      maxLength: 90,
      size: "max"
    }
  )
  .map((rates) => tableFromRates(20, rates));

export const anyInterest = fc.oneof(fc.constantFrom(0, 1e-9, -0.005), between(-0.02, 0.12));
export const anyAge = fc.integer({min: 20, max: 30});
export const anyTerm = fc.integer({min: 1, max: 19});
