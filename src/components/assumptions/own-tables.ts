// The reader's own tables, kept in the browser so that every page offers them.
import {safeParse} from "valibot";
import {isRecord} from "../../lib/scenario/model.js";
import {tableSpec, type TableSpec} from "../../lib/scenario/table-spec.js";
import {readStored, writeStored} from "../storage.js";

const KEY = "tables";

export const sameTable = (a: unknown, b: unknown): boolean =>
  JSON.stringify(canonical(a)) === JSON.stringify(canonical(b));

/** The schema's output has its keys in one order, whatever order they came in. */
const canonical = (spec: unknown): unknown => safeParse(tableSpec, spec).output;

export function ownTables(): TableSpec[] {
  const stored = readStored(KEY);
  const tables: unknown[] = isRecord(stored) && Array.isArray(stored.tables) ? stored.tables : [];
  return tables.flatMap((table) => {
    const {success, output} = safeParse(tableSpec, table);
    return success ? [output] : [];
  });
}

const others = (table: TableSpec): TableSpec[] => ownTables().filter((own) => !sameTable(own, table));

/** Returns whether the table will survive a reload. */
export function keepTable(table: TableSpec): boolean {
  return writeStored(KEY, {version: 1, tables: [...others(table), table]});
}

export function forgetTable(table: TableSpec): void {
  writeStored(KEY, {version: 1, tables: others(table)});
}
