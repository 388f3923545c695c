// Text whose columns are set off by spaces. A space may also stand inside a cell: "100 000", "2 Jahre", "Age x".

interface Word {
  text: string;
  start: number;
  end: number;
}

const WORD = /[^ \t]+/g;
const PHRASE = /[^ \t]+(?: [^ \t]+)*/g;
/** A no-break space that does not set off thousands. */
const NO_BREAK_GAP = /(?<!\d)\u00a0|\u00a0(?!\d{3}(?!\d))/g;
const NUMERIC = /^[-+−<[]?[.,]?\d/;
const SUFFIX = /^(?:[%‰+]|years?|yrs?|jahren?|jahr|ans?|and|or|over|und|mehr|älter|et|ou|plus)$/i;

const find = (line: string, pattern: RegExp): Word[] =>
  Array.from(line.replace(NO_BREAK_GAP, " ").matchAll(pattern), ({0: text, index}) => ({
    text,
    start: index,
    end: index + text.length
  }));

const isData = (words: readonly Word[]): boolean =>
  words.length > 1 && 2 * words.filter(({text}) => NUMERIC.test(text)).length >= words.length;

/** Groups of three digits are joined to the word before from word `joinFrom` on. */
function wordsOf(line: string, joinFrom: number = Infinity): Word[] {
  const words: Word[] = [];
  for (const word of find(line, WORD)) {
    const last = words.at(-1);
    const continues =
      last?.end === word.start - 1 &&
      last.text.length < 32 &&
      NUMERIC.test(last.text) &&
      (SUFFIX.test(word.text) ||
        (words.length > joinFrom && /^\d{1,3}(?: \d{3})*$/.test(last.text) && /^\d{3}(?:[.,]\d+)?$/.test(word.text)));
    if (continues) Object.assign(last, {text: `${last.text} ${word.text}`, end: word.end});
    else words.push(word);
  }
  return words;
}

/** The rows that have the most usual number of words. */
function usualRows(rows: readonly Word[][]): Word[][] {
  const counts = new Map<number, number>();
  for (const {length} of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [usual] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return rows.filter(({length}) => length === usual);
}

/** Where each column stands, if the rows are aligned so that no two columns touch. */
function columnsOf(rows: readonly Word[][]): Omit<Word, "text">[] | undefined {
  const columns = rows[0]?.map((_, k) => ({
    start: rows.reduce((least, row) => Math.min(least, row[k].start), Infinity),
    end: rows.reduce((most, row) => Math.max(most, row[k].end), 0)
  }));
  return columns?.every(({start}, k) => k === 0 || start > columns[k - 1].end) ? columns : undefined;
}

/** From which word on "99 123" is one number in these rows. */
function thousandsFrom(data: readonly string[]): number {
  const hasNarrowGap = (line: string): boolean =>
    wordsOf(line, 0).some(({start}, k, words) => k > 0 && start === words[k - 1].end + 1);
  if (data.some((line) => /\S {2,}\S/.test(line)))
    return data.filter(hasNarrowGap).length <= data.length / 10 ? 0 : Infinity;
  // With single spaces throughout, only a row such as "20 100 000" shows it.
  return data.some((line) => /^ *\d+ \d{1,3} 0\d\d *$/.test(line)) ? 1 : Infinity;
}

/** A function that splits lines the way the sample's rows of numbers are laid out. */
export function alignedSplitter(sample: readonly string[]): (line: string) => string[] {
  const data = sample.filter((line) => isData(wordsOf(line)));
  const joinFrom = thousandsFrom(data);
  const usual = usualRows(data.map((line) => wordsOf(line, joinFrom)));
  const width = usual[0]?.length ?? 0;
  const columns = columnsOf(usual);

  return (line) => {
    const words = wordsOf(line, joinFrom);
    const phrases = find(line, PHRASE);
    const fits = words.length === width ? phrases.length !== width : words.length === 2 && width === 3;
    const found = isData(words) || fits ? words : phrases;
    if (!columns || found.length >= width) return found.map(({text}) => text);
    // Some cells are empty, so each word goes to the column that it stands nearest to.
    const cells: string[] = [];
    for (const {text, start, end} of found) {
      const nearest = found === words ? (start + end) / 2 : start;
      while (cells.length < width - 1 && nearest > (columns[cells.length].end + columns[cells.length + 1].start) / 2)
        cells.push("");
      cells.push(text);
    }
    return cells;
  };
}
