import {basis, refundFactors} from "../../../data/published/zwinggi-1957.js";
import {builtInTable} from "../../life/built-in.js";
import type {Basis} from "./policy.js";

export function paperBasis(): Basis {
  return {table: builtInTable(basis.table), interest: basis.interest};
}

export function printedCases(): {age: number; term: number}[] {
  return refundFactors.rows.map(({key: [age, term]}) => ({age: Number(age), term: Number(term)}));
}
