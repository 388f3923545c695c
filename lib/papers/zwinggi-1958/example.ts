// The paper prints no numbers. This example is ours.
import {tabulate} from "../../numeric/sum.js";

/** Two dividend scales for terms of up to 50 years, both starting in the third. */
export const dividendScales = {
  level: tabulate(50, (year) => (year < 2 ? 0 : 0.1)),
  rising: tabulate(50, (year) => Math.max(0, year - 1) / 100)
};

export const example = {
  table: "gkm-80",
  interest: 0.03,
  age: 35,
  term: 25,
  frequency: 4,
  alpha: 0.035,
  beta: 0.03,
  gamma: 0.002,
  dividends: dividendScales.level,
  experience: {interest: 0.035, mortality: 0.7, spending: 0.9}
};
