import {escapeLatex, latexOf, type Macros} from "./latex-text.js";
import {isNumber, oneLine, textOf, type Sheet, type SheetCell} from "./sheet.js";

/** Text columns wrap at this many characters. */
const WRAP = 40;
const CM_PER_CHARACTER = 0.19;

function columnOf(label: SheetCell, cells: readonly SheetCell[]): {spec: string; cm: number} {
  const characters = cells.reduce((most, cell) => Math.max(most, textOf(cell).length), textOf(label).length);
  if (cells.some(isNumber)) return {spec: "r", cm: characters * CM_PER_CHARACTER};
  const cm = Math.min(characters, WRAP) * CM_PER_CHARACTER;
  return {spec: characters > WRAP ? `p{${cm.toFixed(1)}cm}` : "l", cm};
}

/** A document that compiles by itself, on paper wide enough for the table, with the numbers as the page shows them. */
export function sheetAsLatex({title, notes, assumptions, address, header, rows}: Sheet, macros: Macros = {}): string {
  const latex = (cell: SheetCell): string => (isNumber(cell) ? escapeLatex(cell.text) : latexOf(cell ?? "", macros));
  const line = (cells: readonly SheetCell[]): string => `${cells.map(latex).join(" & ")} \\\\`;
  const columns = header.map((label, k) =>
    columnOf(
      label,
      rows.map((row) => row[k])
    )
  );
  const paperWidth = Math.max(21, Math.ceil(columns.reduce((total, {cm}) => total + cm + 0.43, 4)));
  const stated = assumptions.map(([name, value]) => `${name}: ${value}`).join("; ");
  return [
    `% ${oneLine(address)}`,
    "% Compile twice, so that the heading lines up with the columns.",
    "\\documentclass{article}",
    "\\usepackage[T1]{fontenc}",
    "\\usepackage{amsmath,amssymb,booktabs,longtable}",
    `\\usepackage[paperwidth=${paperWidth}cm,paperheight=29.7cm,margin=2cm]{geometry}`,
    "\\setlength{\\LTcapwidth}{\\textwidth}",
    "\\begin{document}",
    "",
    `\\begin{longtable}{${columns.map(({spec}) => spec).join("")}}`,
    `\\caption{${latex(title)}} \\\\`,
    "\\toprule",
    line(header),
    "\\midrule",
    "\\endhead",
    ...rows.map(line),
    "\\bottomrule",
    "\\end{longtable}",
    "",
    ...[...notes, ...(stated ? [`Assumptions. ${stated}.`] : [])].map((note) => `\\noindent{\\small ${latex(note)}}\n`),
    "\\end{document}",
    ""
  ].join("\n");
}
