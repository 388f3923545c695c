// Strict tsc over the source and over every page's cells, reporting a cell's fault at its line in the Markdown.
import {readFileSync} from "node:fs";
import ts from "typescript";
import {cellsAsModule} from "./cells.js";
import {pageNames} from "./pages.js";

// "Used before its declaration": cells run in the order of their dependencies, not of the page.
const ORDER_OF_CELLS = [2448, 2449, 2454];

const root = process.cwd().replaceAll("\\", "/");
const pages = new Map(
  pageNames().map((name) => [`${root}/src/${name}.md.ts`, cellsAsModule(readFileSync(`src/${name}.md`, "utf8"))])
);
const {options, fileNames} = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  root
);
const host = ts.createCompilerHost(options);
host.readFile = (file) => pages.get(file) ?? ts.sys.readFile(file);

const faults = ts
  .getPreEmitDiagnostics(ts.createProgram([...fileNames, ...pages.keys()], options, host))
  .filter(({code, file}) => !(file && pages.has(file.fileName) && ORDER_OF_CELLS.includes(code)));

console.log(
  ts.formatDiagnostics(faults, host).replaceAll(".md.ts", ".md") ||
    `No type errors in the source and ${pages.size} pages.`
);
process.exitCode = faults.length > 0 ? 1 : 0;
