// The one table of Zwinggi 1957.
import type {PublishedTable} from "./types.js";

/** The basis that the paper states for it. */
export const basis = {table: "sm-1939-44", interest: 0.025} as const;
export const gamma = 1;

export const refundFactors: PublishedTable = {
  paper: 1957,
  id: "refund-factor",
  title: "The refund factor at doubled mortality",
  unit: "as a multiple of the extra premium without refund",
  keys: ["x", "n"],
  columns: [
    {id: "exact", label: "Exact, by (4)"},
    {id: "eq5", label: "By (5)"}
  ],
  rows: [
    {key: [30, 30], cells: ["1.838", "1.843"]},
    {key: [40, 25], cells: ["1.709", "1.718"]}
  ]
};
