import type {Series} from "./series.js";

const tidy = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").slice(0, 160);

/** Each list without what all the lists have. */
function differences(lists: readonly (readonly string[])[]): string[][] {
  const counts = new Map<string, number>();
  const sets = lists.map((list) => new Set(list));
  for (const set of sets) for (const text of set) counts.set(text, (counts.get(text) ?? 0) + 1);
  return sets.map((set) => [...set].filter((text) => counts.get(text)! < lists.length).map(tidy));
}

/** In the order in which they are called on, until no two labels are the same. */
const SOURCES: readonly ((series: Series) => readonly string[])[] = [
  ({facets}) => facets,
  ({titles}) => titles.slice(-1),
  ({titles}) => titles.slice(-3, -1),
  ({origin}) => [origin],
  ({points}) => [`from ${points[0].place}`]
];

/** For each series, the few words that set it apart from the others. */
export function distinguish(all: readonly Series[]): Map<Series, string[]> {
  let labels = all.map((): string[] => []);
  const distinct = (lists: string[][]): number => new Set(lists.map((label) => label.join("\n"))).size;
  for (const source of SOURCES) {
    const longer = differences(all.map(source)).map((more, k) => [...labels[k], ...more]);
    if (distinct(longer) > distinct(labels)) labels = longer;
  }
  return new Map(
    all.map((series, k) => [
      series,
      labels[k].length > 0 || all.length === 1 ? labels[k] : [tidy(series.facets.at(-1) ?? series.origin)]
    ])
  );
}
