import {expect, test} from "vitest";
import {rankByErrors} from "../../lib/numeric/ranking.js";

test("formulas rank by the mean size of their errors, and equal ones share a rank", () => {
  expect(
    rankByErrors([
      [1, -5],
      [-2, 1],
      [1, 2]
    ])
  ).toEqual([
    {rank: 3, mean: 3, worst: 1},
    {rank: 1, mean: 1.5, worst: 0},
    {rank: 1, mean: 1.5, worst: 1}
  ]);
});

test("a formula cannot win by giving no number for a hard case, but a case that nobody has is left out", () => {
  expect(
    rankByErrors([
      [1, 9, undefined],
      [0, NaN, undefined]
    ])
  ).toEqual([{rank: 1, mean: 5, worst: 1}, {}]);
});
