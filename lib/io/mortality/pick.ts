// Choosing among a file's tables by words. Words match whole, so that "male" never finds "female".
import {InputError} from "../../numeric/input-error.js";
import {quote} from "../rows/row.js";
import type {Candidate, SoundCandidate} from "./read.js";
import {sexOf, wordsIn} from "./words.js";

const MAX_LISTED = 300;

/** The words between spaces, with one word for each sex in every language. */
const spaced = (text: string): string =>
  ` ${wordsIn(text)
    .map((word) => sexOf(word) ?? word)
    .join(" ")
    .replace(/‰|permille|promille/g, "per mille")
    .replace(/%|percent|prozent/g, "per cent")} `;

/** The closest kind of match that finds anything: a whole part of the label, words in it, their start, the titles. */
function matching(candidates: readonly Candidate[], pick: string): Set<Candidate> {
  const words = spaced(pick);
  const tests: ((candidate: Candidate) => boolean)[] = [
    ({label, facets}) => [label, ...facets].some((facet) => spaced(facet) === words),
    ({label}) => spaced(label).includes(words),
    ({label}) => /\p{L} $/u.test(words) && ` ${wordsIn(label).join(" ")}`.includes(words.trimEnd()),
    ({context}) => context.some((text) => spaced(text).includes(words))
  ];
  for (const test of words.trim() === "" ? [] : tests) {
    const found = candidates.filter(test);
    if (found.length > 0) return new Set(found);
  }
  return new Set();
}

export function narrow(candidates: readonly Candidate[], picks: readonly string[]): Candidate[] {
  const matches = picks.map((pick) => matching(candidates, pick));
  return candidates.filter((candidate) => matches.every((set) => set.has(candidate)));
}

function list(candidates: readonly Candidate[]): string {
  const labels = candidates.slice(0, MAX_LISTED).map(({label}) => `"${label}"`);
  return labels.join("; ") + (candidates.length > MAX_LISTED ? `; and ${candidates.length - MAX_LISTED} more` : "");
}

/** The one table that the picks leave. Otherwise the message lists the choices, after `how`: "choose with --pick". */
export function pickOne(candidates: readonly Candidate[], picks: readonly string[], how: string): SoundCandidate {
  const left = narrow(candidates, picks);
  if (left.length === 0) {
    const held =
      candidates.length > 1 ? `the file holds ${list(candidates)}` : "the file holds one table, which needs no pick";
    throw new InputError(`no table matches ${picks.map(quote).join(" and ")}; ${held}`);
  }
  const [first] = left;
  if (left.length > 1) {
    const question = left.map((candidate) => "table" in candidate && candidate.question).find(Boolean);
    const cause = question || `${left.length} tables ${picks.length > 0 ? "match" : "are in the file"}`;
    throw new InputError(`${cause}; ${how}: ${list(left)}`);
  }
  if ("problem" in first) throw new InputError(first.problem);
  return first;
}
