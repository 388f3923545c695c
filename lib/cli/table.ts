import {basename} from "node:path";
import {TABLE_LIMITS} from "../io/limits.js";
import {pickOne} from "../io/mortality/pick.js";
import {readMortality} from "../io/mortality/read.js";
import {parseUnit} from "../io/mortality/units.js";
import {readArguments, type Command} from "./command.js";
import {readInput} from "./read-input.js";

export const table: Command = {
  usage: "table FILE [--pick TEXT]… [--unit UNIT]",
  summary: "reads a mortality table (- is standard input) and prints age,qx as CSV",
  async run(args) {
    const options = {pick: {type: "string", multiple: true}, unit: {type: "string"}} as const;
    const {positionals, values} = readArguments(this.usage, args, 1, options);
    const [path] = positionals;
    const unit = values.unit === undefined ? undefined : parseUnit(values.unit);
    const candidates = readMortality(await readInput(path, TABLE_LIMITS.fileBytes), {name: basename(path), unit});
    const {label, statement, table} = pickOne(candidates, values.pick ?? [], "choose with --pick");
    console.error(label ? `${label}. ${statement}` : statement);
    console.log(["age,qx", ...table.qx.map((q, k) => `${table.firstAge + k},${q}`)].join("\n"));
    return 0;
  }
};
