import MarkdownIt from "markdown-it";
import {expect, test} from "vitest";
import {cellsAsModule} from "../../lib/site/cells.js";
import {math} from "../../lib/site/math.js";

const render = (text) => math(new MarkdownIt()).render(text);

test("a tagged formula gets its anchor, and only its own number is linked in the prose", () => {
  const html = render("$$\nx \\tag{4.10}\n$$\n\nBy (4.10), not (5) or f(4.10).");
  expect(html).toContain('id="eq-4-10"');
  expect(html).toContain('By <a class="reference" href="#eq-4-10">(4.10)</a>, not (5) or f(4.10).');
});

test("a left subscript is a formula, and an inline expression is left alone", () => {
  expect(render("${}_tV$")).toContain("<math");
  expect(render("${a} and ${b}")).toBe("<p>${a} and ${b}</p>\n");
});

test("a short bracket is kept on one line, whatever delimiters it has", () => {
  expect(render("$a\\big(1 - {}_tV\\big)$")).toContain("a{\\big(1 - {}_tV\\big)}</annotation>");
  expect(render("$\\left(1 - v\\right) \\Big(a\\Big) (b)^2$")).toContain(
    "\\left(1 - v\\right) \\Big(a\\Big) {(b)}^2</annotation>"
  );
});

test("bad TeX fails the build", () => {
  expect(() => render("$\\nosuchmacro$")).toThrow("Undefined control sequence");
});

test("a page's cells and inline expressions keep their line numbers", () => {
  const page = [
    "Text ${f({a: 1})} and ${}_tV$ and `${code}`",
    "```ts echo",
    "const a = 1;",
    "```",
    "```ts run=false",
    "${no}",
    "```"
  ];
  expect(cellsAsModule(page.join("\n")).split("\n").slice(0, 7)).toEqual([
    "display(f({a: 1}));",
    "",
    "const a = 1;",
    "",
    "",
    "",
    ""
  ]);
});
