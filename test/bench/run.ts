// `npm run bench` runs every part, and `npm run bench -- engine pages` those named.
import {cpus} from "node:os";
import {benchEngine} from "./engine.js";
import {benchPages} from "./pages.js";
import {benchPortfolioFile} from "./portfolio-file.js";
import {benchPortfolio} from "./portfolio.js";
import {benchReaders} from "./readers.js";

const parts = {
  engine: benchEngine,
  portfolio: benchPortfolio,
  "portfolio-file": benchPortfolioFile,
  readers: benchReaders,
  pages: benchPages
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = asked.find((name) => !Object.hasOwn(parts, name));

if (unknown) {
  console.error(`There is no benchmark "${unknown}"; the parts are ${Object.keys(parts).join(", ")}.`);
  process.exitCode = 2;
} else {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  for (const name of asked) {
    console.log(`\n== ${name}`);
    await parts[name]();
  }
}
