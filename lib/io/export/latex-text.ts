// Text and labels as LaTeX that pdflatex takes with amsmath and amssymb alone.
import {oneLine, type Words} from "./sheet.js";

/** TeX macros by name, with #1, #2 for their arguments. */
export type Macros = Readonly<Record<string, string>>;

const pairs = (list: string): [string, string][] =>
  list.split(" ").map((entry) => [[...entry][0], [...entry].slice(1).join("")]);

const TEXT = new Map([
  ...[..."#$%&_{}"].map((sign): [string, string] => [sign, `\\${sign}`]),
  // At the start of a row these would be read as options of the line break before it.
  ...[..."[]*"].map((sign): [string, string] => [sign, `{${sign}}`]),
  ...pairs(
    String.raw`\textbackslash ^textasciicircum ~textasciitilde "textquotedbl ${"`"}textasciigrave <textless >textgreater |textbar ‰textperthousand …dots –textendash —textemdash ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright €texteuro`
  ).map(([sign, name]): [string, string] => [sign, `\\${name}{}`]),
  ["\u00a0", "~"],
  ["\u2009", "\\,"],
  ["\u202f", "\\,"]
]);

const MATH = new Map(
  pairs(
    String.raw`−- ≈\approx ≤\le ≥\ge ≠\ne ∞\infty →\to ×\times ·\cdot ±\pm √\surd ′' ✓\checkmark ✗\times ◆\blacklozenge ˣ^x ᵐ^m ⁿ^n ᵗ^t ⁽^( ⁾^) ₓ_x ₜ_t ₙ_n ₀_0 ₁_1 ₂_2 α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Λ\Lambda Π\Pi Σ\Sigma Φ\Phi Ω\Omega`
  )
);

/** ASCII, and the Latin letters that the T1 encoding has. */
const TYPESET = /[ -~¡-ÿĀ-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-ž]/;

function escapeCharacter(character: string): string {
  if (TEXT.has(character)) return TEXT.get(character)!;
  if (MATH.has(character)) return `\\ensuremath{${MATH.get(character)}}`;
  if (TYPESET.test(character)) return character;
  // pdflatex stops at a character that its fonts lack.
  return `{[}U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}{]}`;
}

/** Prints as it reads, whatever it holds. */
export function escapeLatex(text: string): string {
  return Array.from(oneLine(text).normalize(), escapeCharacter)
    .join("")
    .replace(/([-,'])(?=\1)/g, "$1{}");
}

/** The argument that starts at `from`, a group in braces or one token, and where it ends. */
function argumentAt(source: string, from: number): [argument: string, end: number] {
  const [token, first] = /^\s*(\\[a-zA-Z]+|\\?.|$)/.exec(source.slice(from))!;
  const start = from + token.length;
  if (first !== "{") return [first, start];
  let end = start;
  for (let depth = 1; depth > 0 && end < source.length; end++)
    if (source[end] === "\\") end++;
    else depth += Number(source[end] === "{") - Number(source[end] === "}");
  return [source.slice(start, end - 1), end];
}

function expandMacros(source: string, macros: Macros): string {
  const use = [...source.matchAll(/\\[a-zA-Z]+/g)].find(([name]) => Object.hasOwn(macros, name));
  if (!use) return source;
  const body = macros[use[0]];
  const values: string[] = [];
  let end = use.index + use[0].length;
  while (body.includes(`#${values.length + 1}`)) [values[values.length], end] = argumentAt(source, end);
  const expanded = body.replace(/#(\d)/g, (_, number) => values[number - 1]);
  return expandMacros(`${source.slice(0, use.index)}{${expanded}}${source.slice(end)}`, macros);
}

function formula(source: string, macros: Macros): string {
  return expandMacros(source, macros).replace(/[^ -~]/gu, (character) =>
    MATH.has(character) ? escapeCharacter(character) : `\\text{${escapeLatex(character)}}`
  );
}

/** Only a label's TeX stays TeX, with `macros` written out. */
export function latexOf(words: Words, macros: Macros): string {
  if (typeof words === "string") return escapeLatex(words);
  return words.tex
    .split("$")
    .map((part, k) => (k % 2 === 1 ? `$${formula(part, macros)}$` : escapeLatex(part)))
    .join("");
}
