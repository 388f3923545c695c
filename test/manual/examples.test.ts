import {readdirSync, readFileSync} from "node:fs";
import MarkdownIt from "markdown-it";
import {transform} from "sucrase";
import {expect, test} from "vitest";
import * as lib from "../../lib/index.js";

const fences = [...readdirSync("src/manual").map((name) => `src/manual/${name}`), "README.md"].flatMap((file) =>
  new MarkdownIt()
    .parse(readFileSync(file, "utf8"), {})
    .filter(({type}) => type === "fence")
    .map(({info, content, map}) => ({place: `${file}:${map[0] + 1}`, info, content}))
);
const programs = fences.filter(
  ({info, content}) => info.startsWith("ts") && content.includes('from "actuarial-notebook"')
);
const scenarios = fences.filter(
  ({info, content}) => info.startsWith("json") && content.includes('"model"') && !content.includes('"file"')
);

test("the manual has examples to run", () => {
  expect(Math.min(programs.length, scenarios.length)).toBeGreaterThan(0);
});

test.each(programs)("the program at $place prints what its comments say", ({content}) => {
  const printed = [];
  const {code} = transform(content, {transforms: ["typescript", "imports"]});
  new Function("require", "console", code)(() => lib, {log: (...values) => printed.push(values.join(" "))});
  const promised = [...content.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, text]) => text);
  expect(promised.length).toBeGreaterThan(0);
  expect(printed).toEqual(promised);
});

test.each(scenarios)("the scenario at $place runs", ({content}) => {
  expect(Object.keys(lib.runScenario(JSON.parse(content)))).not.toEqual([]);
});

test("the library page names every export of the package", () => {
  const page = readFileSync("src/manual/library.md", "utf8");
  expect(Object.keys(lib).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
