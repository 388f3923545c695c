// Writes the static site to dist, or to the folder that BOOK_OUTPUT names.
import {execFile} from "node:child_process";
import {readFileSync, writeFileSync} from "node:fs";
import {availableParallelism} from "node:os";
import {join} from "node:path";
import {promisify} from "node:util";
import {makeAccessible} from "./accessible.js";
import {runFramework} from "./framework.js";
import {pageFiles} from "./pages.js";

const output = process.env.BOOK_OUTPUT ?? "dist";

async function finishPages(queue: string[]): Promise<void> {
  for (let file; (file = queue.shift());) {
    const {stderr} = await promisify(execFile)(process.execPath, ["--import", "tsx", "lib/site/prerender.ts", file]);
    process.stderr.write(stderr);
    writeFileSync(file, makeAccessible(readFileSync(file, "utf8")));
    console.log(`prerender ${file}`);
  }
}

process.exitCode = await runFramework(["build"]);
if (process.exitCode === 0) {
  const queue = pageFiles().map((page) => join(output, page.replace(/\.md$/, ".html")));
  await Promise.all(Array.from({length: Math.min(4, availableParallelism())}, () => finishPages(queue)));
  // Without this, GitHub Pages leaves out the folders whose names start with an underscore.
  writeFileSync(join(output, ".nojekyll"), "");
}
