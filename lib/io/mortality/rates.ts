import type {LifeTable} from "../../life/table.js";

export type Rates = Pick<LifeTable, "name" | "firstAge" | "qx" | "select">;

/** The table as a scenario holds it. The closing rule's age is left off, so that the rule applies, and shows, again. */
export function ratesOf({name, firstAge, qx, closedByRule, select}: LifeTable): Rates {
  return {name, firstAge, qx: closedByRule ? qx.slice(0, -1) : qx, ...(select && {select})};
}
