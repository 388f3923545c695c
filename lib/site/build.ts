// Writes the static site to dist, or to the folder given as the first argument.
import {runFramework} from "./framework.js";

const [output = "dist"] = process.argv.slice(2);

process.exitCode = await runFramework(["build"], {BOOK_OUTPUT: output});
