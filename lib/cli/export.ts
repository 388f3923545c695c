import {cpSync, existsSync, readdirSync} from "node:fs";
import {join} from "node:path";
import {InputError} from "../numeric/input-error.js";
import {builtSite} from "./built-site.js";
import {readArguments, type Command} from "./command.js";

export const exportSite: Command = {
  usage: "export DIR",
  summary: "writes the static site into a folder; it overwrites nothing but an earlier export",
  run(args) {
    const [folder] = readArguments(this.usage, args, 1, {}).positionals;
    const site = builtSite();
    const isEarlierExport = existsSync(join(folder, "_observablehq"));
    const clash = readdirSync(site).find((name) => name !== ".nojekyll" && existsSync(join(folder, name)));
    if (clash && !isEarlierExport) throw new InputError(`${folder} already holds ${clash}; choose an empty folder`);
    try {
      cpSync(site, folder, {recursive: true});
    } catch (error) {
      throw new InputError(`cannot write to ${folder}: ${(error as Error).message}`);
    }
    console.log(`The book is in ${folder}`);
    return 0;
  }
};
