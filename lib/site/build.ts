// Writes the static site to dist, or to the folder that BOOK_OUTPUT names.
import {transformSync} from "esbuild";
import {execFile} from "node:child_process";
import {readdirSync, readFileSync, writeFileSync} from "node:fs";
import {availableParallelism} from "node:os";
import {join} from "node:path";
import {promisify} from "node:util";
import {makeAccessible} from "./accessible.js";
import {runFramework} from "./framework.js";
import {pageNames} from "./pages.js";

const output = process.env.BOOK_OUTPUT ?? "dist";

async function prerender(file: string): Promise<void> {
  console.log(`prerender ${file}`);
  const {stderr} = await promisify(execFile)(process.execPath, ["--import", "tsx", "lib/site/prerender.ts", file]);
  process.stderr.write(stderr);
}

async function finishPages(queue: string[]): Promise<void> {
  for (let file; (file = queue.shift());) {
    const hasCells = readFileSync(file, "utf8").includes("import {define}");
    if (hasCells) await prerender(file);
    writeFileSync(file, makeAccessible(readFileSync(file, "utf8")));
  }
}

/** Framework minifies packages, but not the book's own modules. */
function minifyModules(folder: string): void {
  for (const name of readdirSync(folder, {recursive: true, encoding: "utf8"}).filter((name) => name.endsWith(".js"))) {
    const file = join(folder, name);
    writeFileSync(file, transformSync(readFileSync(file, "utf8"), {minify: true, charset: "utf8"}).code);
  }
}

process.exitCode = await runFramework(["build"]);
if (process.exitCode === 0) {
  minifyModules(join(output, "_import"));
  const queue = pageNames().map((page) => join(output, `${page}.html`));
  await Promise.all(Array.from({length: Math.min(4, availableParallelism())}, () => finishPages(queue)));
  // Without this, GitHub Pages leaves out the folders whose names start with an underscore.
  writeFileSync(join(output, ".nojekyll"), "");
}
