// From a series to the tables that it can mean: usually one, and several where only the user can say.
import {tableFromAbridged, tableFromSurvivors} from "../../life/table-sources.js";
import {tableFromRates, type LifeTable} from "../../life/table.js";
import {InputError} from "../../numeric/input-error.js";
import {isAmbiguous, parseNumber, type DecimalMark} from "../rows/numbers.js";
import {quote} from "../rows/row.js";
import {tableFromIntervalRates, tableFromSampledRates} from "./abridged.js";
import {isAbridged, type AgedPoint} from "./ages.js";
import {faultAt, NotMortalityError, type Quantity, type Series} from "./series.js";
import {possibleUnits, RATE_UNITS, type RateUnit, type Unit} from "./units.js";
import {carriesUnit, filledPoints, probability, selectRates, survivors, valueOf, type Value} from "./values.js";

export interface Reading {
  readonly table: LifeTable;
  /** What the values were taken for: "one-year death rates, per mille". */
  readonly content: string;
  /** Sentences on what was inferred or added. */
  readonly notes: readonly string[];
  /** What sets it apart from the series' other readings, and why there are several. */
  readonly facets: readonly string[];
  readonly questions: readonly string[];
}

interface Column {
  readonly series: Series;
  readonly points: readonly AgedPoint[];
  readonly values: readonly Value[];
  readonly mark: DecimalMark;
}

const SPLINE = "Single ages come from a cubic spline through −ln lₓ.";

const lastAgeNote = ({lastAge}: LifeTable): string =>
  `Those alive at the last age, ${lastAge}, are taken to die within the year.`;

const notMortality = ({series, points}: Column, cause: string): InputError =>
  new NotMortalityError(`${points[0].place}: ${series.origin} is not mortality: ${cause}`);

/** What unheaded values are: survivors fall from a large or a round number, and death rates rise through adult life. */
function inferQuantity(column: Column): Quantity {
  const all = column.values.map(({value}) => value);
  const falls = all.filter((value, k) => value <= all[k - 1]).length >= 0.8 * (all.length - 1);
  if (all[0] > all.at(-1)! && (all[0] >= 1000 || (falls && [1, 100].includes(all[0])))) return "survivors";
  const adult = column.values.filter(({age}) => age >= 25);
  const third = Math.floor(adult.length / 3);
  const total = (part: Value[]): number => part.reduce((sum, {value}) => sum + value, 0);
  if (
    (third >= 3 && total(adult.slice(-third)) < total(adult.slice(0, third))) ||
    (falls && all[0] > 0.9 && all[0] > all[1])
  )
    throw notMortality(column, "its values fall with age; if it is, head it qx, px or lx");
  const negative = column.values.find(({value}) => value < 0);
  if (negative) probability(negative, "fraction");
  return "rates";
}

function fromSurvivors({series, points, values, mark}: Column): Reading {
  const counts = survivors(values);
  const abridged = isAbridged(points);
  const ages = values.map(({age}) => age);
  const ultimate = abridged ? tableFromAbridged(ages, counts) : tableFromSurvivors(ages[0], counts);
  const select =
    series.select &&
    selectRates(series.select, mark, (row) => {
      const joined = values.find(({age}) => age === row[0].age + row.length);
      if (!joined) throw faultAt(row[0], `the ultimate survivors at age ${row[0].age + row.length} are missing`);
      const alive = survivors([...row, joined]);
      return row.map((_, t) => (alive[t] > 0 ? (alive[t] - alive[t + 1]) / alive[t] : 1));
    });
  const table = tableFromRates(ultimate.firstAge, ultimate.qx, {kind: ultimate.kind, select});
  return {
    table,
    content: `survivors${abridged ? ` at ${ages.length} ages` : ""}, from ${counts[0]} at age ${ages[0]}`,
    notes: [...(abridged ? [SPLINE] : []), lastAgeNote(table)],
    facets: [],
    questions: []
  };
}

function fromRates({series, points, values, mark}: Column, unit: RateUnit): Reading[] {
  const survival = series.quantity === "survival";
  // Rounding to 15 places makes 1 − 0.99701 exactly 0.00299.
  const rate = (value: Value): number =>
    survival ? +(1 - probability(value, unit)).toFixed(15) : probability(value, unit);
  const rates = values.map(rate);
  const select = series.select && selectRates(series.select, mark, (row) => row.map(rate));
  const ages = points.map(({age}) => age);
  const inUnit = values.every(carriesUnit)
    ? "with the unit in each cell"
    : unit === "fraction"
      ? "as fractions"
      : RATE_UNITS[unit].name;
  const content = (span: string): string => `${span} probabilities of ${survival ? "survival" : "death"}, ${inUnit}`;
  const reading = (table: LifeTable, span: string, notes: string[]): Reading => ({
    table: select
      ? tableFromRates(table.firstAge, table.closedByRule ? table.qx.slice(0, -1) : table.qx, {
          kind: table.kind,
          select
        })
      : table,
    content: content(span),
    notes,
    facets: [],
    questions: []
  });

  if (!isAbridged(points)) {
    const end = rates.indexOf(1) + 1 || rates.length;
    const padded = rates.slice(end).includes(0) && rates.slice(end).every((q) => q === 0 || q === 1);
    const early = !padded && rates.slice(end).some((q) => q < 1);
    const notes = early ? [`The rate at age ${ages[end - 1].from} is 1, so nobody younger lives beyond it.`] : [];
    return [reading(tableFromRates(ages[0].from, padded ? rates.slice(0, end) : rates), "one-year", notes)];
  }
  const table = tableFromIntervalRates(ages, rates);
  const multiYear = reading(table, "n-year", [SPLINE, lastAgeNote(table)]);
  const banded = ages[1].to !== undefined;
  if (series.multiYear || (banded && rates.at(-1) === 1)) return [multiYear];
  const oneYear = reading(tableFromSampledRates(ages, rates), "one-year", [
    banded
      ? "Each rate holds at every age of its band."
      : "The rates between the given ages are interpolated geometrically."
  ]);
  const jump = ages.findIndex(({from}, k) => from > ages[k - 1]?.from + 1);
  const questions = [
    `${points[jump].place}: there is a gap in the ages, from ${ages[jump - 1].from} to ${ages[jump].from}, and the file does not say whether a rate covers one year or the whole interval`
  ];
  return [
    {...multiYear, facets: ["whole interval"], questions},
    {...oneYear, facets: ["one year"], questions}
  ];
}

function unitsOf(column: Column): RateUnit[] {
  const {series, values} = column;
  const unitless = values.filter((value) => !carriesUnit(value));
  if (unitless.length < values.length / 2) return [series.unit ?? "fraction"];
  if (series.quantity === "survival") return [series.unit ?? "fraction"];
  return possibleUnits({
    ages: unitless.map(({age}) => age),
    values: unitless.map(({value}) => value),
    width: values.length > 2 && isAbridged(column.points) ? Math.sqrt(values.at(-1)!.age - values.at(-2)!.age) : 1,
    headedAsRates: series.quantity === "rates",
    stated: series.unit,
    hinted: series.hintedUnit
  });
}

function readingsUnder(series: Series, points: readonly AgedPoint[], mark: DecimalMark, given?: Unit): Reading[] {
  const values = points.map(({place, age, cell}) => valueOf(place, age.from, cell, mark));
  const column = {series, points, values, mark};
  if (given === "survivors" || (series.quantity ?? (given ? "rates" : inferQuantity(column))) === "survivors")
    return [fromSurvivors(column)];
  const units = given ? [given] : unitsOf(column);
  if (units.length === 0) throw notMortality(column, "its values are neither death rates nor survivors");
  if (units.length === 1) {
    const inferred = !given && ![series.unit, series.hintedUnit, "fraction"].includes(units[0]);
    const notes = inferred ? ["The file names no unit, and no other fits the size of its values."] : [];
    return fromRates(column, units[0]).map((reading) => ({...reading, notes: [...notes, ...reading.notes]}));
  }
  const above = values.find(({value}) => value > 1);
  const question = above
    ? `${above.place}: the rate ${above.value} at age ${above.age} is above 1, and the file names no unit`
    : `the size of the rates leaves their unit in doubt`;
  return units.flatMap((unit) =>
    fromRates(column, unit).map((reading) => ({
      ...reading,
      facets: [RATE_UNITS[unit].name, ...reading.facets],
      questions: [question, ...reading.questions]
    }))
  );
}

/** Every table that the series can mean. `given` is the user's word on the unit, which overrules the file's. */
export function readingsOf(series: Series, given?: Unit): Reading[] {
  if (series.problem) throw series.problem;
  const points = filledPoints(series);
  const open = series.mark ? undefined : points.find(({cell}) => isAmbiguous(cell));
  if (!open) return readingsUnder(series, points, series.mark ?? ".", given);

  // Nothing in the file says what 1,234 is. Mostly only one mark gives a table.
  const marks: DecimalMark[] = String(open.cell).includes(",") ? [".", ","] : [",", "."];
  const faults: InputError[] = [];
  const [thousands, decimals] = marks.map((mark) => {
    try {
      return readingsUnder(series, points, mark, given);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      return [];
    }
  });
  if (faults.length === 2) throw faults[series.quantity === "rates" ? 1 : 0];
  // Survivors, or a column that goes 980, 1,045, 1,120, leave no real doubt.
  const integers = points.filter(({cell}) => /^\d{2,3}$/.test(String(cell))).length;
  if (thousands.some(({content}) => content.startsWith("survivors")) || (integers > 2 && thousands.length > 0))
    return thousands;
  if (faults.length === 1) return [...thousands, ...decimals];
  const question = `${open.place}: ${quote(open.cell)} may mean ${parseNumber(open.cell, marks[1])} or ${parseNumber(open.cell, marks[0])}`;
  const asked = (readings: Reading[], facet: string): Reading[] =>
    readings.map((one) => ({...one, facets: [facet, ...one.facets], questions: [question, ...one.questions]}));
  return [...asked(decimals, "decimals"), ...asked(thousands, "thousands")];
}
