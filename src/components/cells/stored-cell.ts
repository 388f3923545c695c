// A cell's edit, kept in the browser.
import {isRecord} from "../../lib/scenario/model.js";
import {readStored, writeStored} from "../storage.js";

export interface StoredCell {
  readonly code: string;
  /** Whether the reader ran this very code, and it came to an end. Only such code runs again after a reload. */
  readonly finished?: boolean;
  /** The file that the code came from, until the reader first runs it. */
  readonly file?: string;
}

export function readCell(id: string): StoredCell | undefined {
  const stored = readStored(`cell:${id}`);
  if (!isRecord(stored) || typeof stored.code !== "string") return undefined;
  const file = typeof stored.file === "string" ? stored.file : undefined;
  return {code: stored.code, finished: stored.finished === true, file};
}

/** Removes the edit for undefined. Returns whether the change will survive a reload. */
export function writeCell(id: string, cell: StoredCell | undefined): boolean {
  return writeStored(`cell:${id}`, cell && {version: 1, ...cell});
}
