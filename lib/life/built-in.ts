import {abridged} from "../../data/tables/abridged.js";
import {laws} from "../../data/tables/laws.js";
import {reconstructed} from "../../data/tables/sm-1921-30.js";
import type {LawPiece, TableDefinition} from "../../data/tables/types.js";
import {InputError} from "../numeric/input-error.js";
import {makehamRate, tableFromAbridged, tableFromLaw} from "./table-sources.js";
import type {LifeTable} from "./table.js";

const definitions = {...reconstructed, ...abridged, ...laws};

export type TableId = keyof typeof definitions;

export const tableDefinitions: Readonly<Record<TableId, TableDefinition>> = definitions;
export const tableIds = Object.keys(definitions) as readonly TableId[];

function perMille(piece: LawPiece, age: number): number {
  if ("polynomial" in piece) return piece.polynomial.reduceRight((value, coefficient) => value * age + coefficient, 0);
  const {a, b, c, d} = piece.perks;
  const growth = c ** (age - 65);
  return (a + b * growth) / (1 + d * growth);
}

export function tableFromDefinition({name, kind, rule}: TableDefinition): LifeTable {
  if ("survivors" in rule) {
    const ages = rule.survivors.map((_, k) => rule.firstAge + 5 * k);
    return tableFromAbridged(ages, rule.survivors, {name, kind});
  }
  if ("makeham" in rule)
    return tableFromLaw(rule.firstAge, rule.lastAge, (age) => makehamRate(rule.makeham, age), {name});
  const {firstAge, pieces, ageShift = 0} = rule;
  const rate = (age: number): number =>
    perMille(
      pieces.find(({toAge}) => age <= toAge)!,
      age
    ) / 1000;
  const lastAge = pieces[pieces.length - 1].toAge + 1;
  return tableFromLaw(firstAge - ageShift, lastAge - ageShift, (age) => rate(age + ageShift), {name});
}

const built = new Map<string, LifeTable>();

export function builtInTable(id: string): LifeTable {
  if (!Object.hasOwn(definitions, id))
    throw new InputError(`there is no built-in table ${JSON.stringify(id)}; the tables are ${tableIds.join(", ")}`);
  if (!built.has(id)) built.set(id, tableFromDefinition(tableDefinitions[id as TableId]));
  return built.get(id)!;
}
