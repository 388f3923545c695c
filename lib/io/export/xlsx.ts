import writeXlsxFile, {type Cell} from "write-excel-file/universal";
import {aboutRows, isNumber, textOf, valueOf, type Sheet, type SheetCell} from "./sheet.js";

/** Excel calls a workbook with a longer text in a cell damaged. */
const MAX_TEXT = 32_767;

/** The format "@" keeps text from turning into a formula even when its cell is edited. */
const typed = (value: string | number): Cell & object =>
  typeof value === "number" ? {type: Number, value} : {type: String, value: value.slice(0, MAX_TEXT), format: "@"};

function tableCell(cell: SheetCell): Cell {
  const value = valueOf(cell);
  if (value === "") return null;
  const decimals = isNumber(cell) && typeof value === "number" && /\.(\d+)$/.exec(cell.text)?.[1].length;
  return decimals ? {type: Number, value, format: `0.${"0".repeat(decimals)}`} : typed(value);
}

/** Two sheets: the table, its numbers at full precision but formatted as in the page, and its assumptions. */
export function sheetAsXlsx(sheet: Sheet): Promise<Blob> {
  const {header, rows} = sheet;
  const widthOf = (k: number): number =>
    rows.reduce((width, row) => Math.max(width, textOf(row[k]).length), textOf(header[k]).length);
  return writeXlsxFile([
    {
      sheet: "Table",
      data: [
        header.map((label): Cell => ({...typed(textOf(label)), fontWeight: "bold"})),
        ...rows.map((row) => row.map(tableCell))
      ],
      columns: header.map((_, k) => ({width: Math.min(60, widthOf(k) + 3)})),
      stickyRowsCount: 1
    },
    {sheet: "Assumptions", data: aboutRows(sheet).map((row) => row.map(typed)), columns: [{width: 24}, {width: 80}]}
  ]).toBlob();
}
