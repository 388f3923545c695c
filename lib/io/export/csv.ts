import Papa from "papaparse";
import {aboutRows, valueOf, type Sheet} from "./sheet.js";

/**
 * A spreadsheet reads text that starts with =, +, - or @ as a formula, quoted or not, and an apostrophe stops that.
 * One that is set to split at semicolons starts a new cell after each of those too.
 */
const inert = (value: string | number): string | number =>
  typeof value === "number" ? value : value.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");

/** UTF-8 with a byte-order mark, for Excel. The lines above the table start with #, which R and pandas can skip. */
export function sheetAsCsv(sheet: Sheet): string {
  const table = [sheet.header, ...sheet.rows].map((row) => row.map(valueOf));
  const lines = [...aboutRows(sheet).map((row) => ["#", ...row]), ...table].map((row) => row.map(inert));
  // Unquoted, a # in the table would pass for the start of a comment.
  const quotes = (value: unknown): boolean => typeof value === "string" && value !== "#" && value.includes("#");
  return `\ufeff${Papa.unparse(lines, {quotes})}\r\n`;
}
