// The book's labels as plain text: "$\ddot a_{xy}$" is "ä_xy". It is read off KaTeX's MathML, so every symbol is known.
import type {Words} from "../../lib/io/export/sheet.js";
import {math} from "../math.js";

const ACCENTS: Readonly<Record<string, string>> = {
  "¨": "\u0308",
  "˙": "\u0307",
  ˉ: "\u0304",
  "‾": "\u0305",
  "^": "\u0302",
  "~": "\u0303"
};

const grouped = (text: string): string => (/^([\p{L}\p{M}\d.*′∗]*|\([^()]*\))$/u.test(text) ? text : `(${text})`);

const SUBSCRIPTS: Readonly<Record<string, string>> = {k: "ₖ", m: "ₘ", n: "ₙ", s: "ₛ", t: "ₜ"};

function textOfNode(node: Node): string {
  if (!(node instanceof Element)) return node.textContent!.replace(/^[=≈<>≤≥]$/, " $& ");
  const parts = Array.from(node.childNodes, textOfNode);
  const [base, first, second] = parts;
  switch (node.localName) {
    case "semantics":
      return base;
    case "msub":
    case "munder":
      // A subscript on the left, as in ₜV, has no base.
      return base === "" ? (SUBSCRIPTS[first] ?? `_${grouped(first)} `) : `${base}_${grouped(first)}`;
    case "msup":
      return /^[′*∗]+$/.test(first) ? base + first : `${base}^${grouped(first)}`;
    case "msubsup":
    case "munderover":
      return `${base}_${grouped(first)}^${grouped(second)}`;
    case "mover":
      return first in ACCENTS ? base.replace(/\P{M}\p{M}*/gu, `$&${ACCENTS[first]}`) : `${base}^${grouped(first)}`;
    case "mfrac":
      return `${grouped(base)}/${grouped(first)}`;
    case "msqrt":
      return `√${grouped(parts.join(""))}`;
    case "menclose":
      return `${parts.join("")}⌉`;
    case "mspace":
      return " ";
    default:
      return parts.join("");
  }
}

export function plainText(label: string): string {
  const formula = (source: string): string => textOfNode((math(source) as Element).querySelector("math")!);
  return label
    .split("$")
    .map((part, k) => (k % 2 === 1 ? formula(part).replace(/[\u2061-\u2064]/g, "") : part))
    .join("")
    .replace(/\s+/g, " ")
    .normalize();
}

/** A label for export. With `plain`, a user wrote it, and its dollar signs are only that. */
export function wordsOf(label: string, plain: boolean = false): Words {
  return plain ? label : {text: plainText(label), tex: label};
}

export function fileName(title: string, extension: string): string {
  const stem = title.toLowerCase().match(/[\p{L}\d]+/gu) ?? ["figure"];
  return `${stem.join("-").slice(0, 80)}.${extension}`;
}
