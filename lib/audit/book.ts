import {figuresOf, type AuditedTable, type Figure} from "./figure.js";
import {audit1945} from "./zwinggi-1945.js";

const audits: readonly (() => AuditedTable[])[] = [audit1945];

/** Every printed figure of every paper, recomputed on the paper's basis. */
export function auditBook(): Figure[] {
  return audits.flatMap((audit) => figuresOf(audit()));
}
