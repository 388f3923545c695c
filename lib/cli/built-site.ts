import {existsSync} from "node:fs";
import {createRequire} from "node:module";
import {dirname, join} from "node:path";
import {InputError} from "../numeric/input-error.js";

/** The folder of the built book: shipped in an installed package, made by `npm run build` in a checkout. */
export function builtSite(): string {
  const folder = join(dirname(createRequire(import.meta.url).resolve("actuarial-notebook/package.json")), "dist");
  if (!existsSync(join(folder, "index.html"))) throw new InputError("the book is not built yet; run npm run build");
  return folder;
}
