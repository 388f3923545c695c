// A page's code as one TypeScript module with the page's line numbers, for the type checker and the linter.
// Framework itself only strips the types.
import MarkdownIt from "markdown-it";

const markdown = new MarkdownIt({html: true});

/** The `${…}` expressions that start on a line of prose. They must end on it too. */
function inlineExpressions(line: string): string[] {
  const expressions: string[] = [];
  for (let start = line.indexOf("${"); start >= 0;) {
    let end = start + 2;
    for (let depth = 1; depth > 0 && end < line.length; end++)
      depth += Number(line[end] === "{") - Number(line[end] === "}");
    const expression = line.slice(start + 2, end - 1);
    const inCodeSpan = line.slice(0, start).split("`").length % 2 === 0;
    // "${}" opens a formula with a left subscript.
    if (expression !== "" && !inCodeSpan) expressions.push(expression);
    start = line.indexOf("${", end);
  }
  return expressions;
}

export function cellsAsModule(page: string): string {
  const source = page.split(/\r?\n/);
  const lines = source.map((line) =>
    inlineExpressions(line)
      .map((expression) => `display(${expression});`)
      .join(" ")
  );
  for (const {type, map, info} of markdown.parse(page, {})) {
    if (type !== "fence" || !map) continue;
    const [open, after] = map;
    const runs = /^ts\b(?!.*run=false)/.test(info);
    for (let k = open; k < after; k++) lines[k] = runs && k > open && k < after - 1 ? source[k] : "";
  }
  return `${lines.join("\n")}\nexport {};\n`;
}
