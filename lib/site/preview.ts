import {runFramework} from "./framework.js";

process.exitCode = await runFramework(["preview", ...process.argv.slice(2)]);
