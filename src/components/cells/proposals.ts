// The formulas that a cell proposes with `approximate`, and their trial. This runs in the worker.
import {InputError} from "../../lib/numeric/input-error.js";
import {cut, inspect} from "./collector.js";
import {lineOf, PlacedError} from "./evaluate.js";
import {LIMITS, type OwnFormula} from "./messages.js";
import type {Trial} from "./trials/trial.js";

interface Proposal extends Omit<OwnFormula, "verdict"> {
  readonly formula: (inputs: object) => unknown;
  readonly line?: number;
}

const MAX_NAME = 40;

/** The inputs that name a case, such as its ages and term. */
const caseOf = (inputs: object): string =>
  Object.entries(inputs)
    .filter(([, value]) => Number.isInteger(value))
    .map(([key, value]) => `${key} ${value}`)
    .join(", ");

export class Proposals {
  private readonly proposals: Proposal[] = [];

  constructor(private readonly trial: Trial) {}

  readonly approximate = (target: unknown, name: unknown, formula: unknown): void => {
    const {targets} = this.trial;
    if (typeof target !== "string" || !targets.includes(target))
      throw new InputError(`the quantity must be one of ${targets.join(", ")}, not ${cut(inspect(target, 1))}`);
    if (typeof name !== "string" || typeof formula !== "function")
      throw new InputError("approximate takes a quantity, a name and a function");
    if (this.proposals.filter((other) => other.target === target).length === LIMITS.formulas)
      throw new InputError(`a quantity can have at most ${LIMITS.formulas} formulas of your own`);
    const letter = String.fromCharCode(65 + this.proposals.length);
    this.proposals.push({
      target,
      letter,
      name: `(${letter}) ${cut(name, MAX_NAME)}`,
      formula: formula as Proposal["formula"],
      line: lineOf(new Error())
    });
  };

  /** A formula that never gives a number is a fault. One that fails in some cases is judged on the rest, with a note. */
  judge(assumptions: object, note: (text: string) => void): OwnFormula[] {
    if (this.proposals.length === 0) note("The code proposes no formula: call approximate(quantity, name, formula).");
    return this.proposals.map(({formula, line, ...proposal}) => {
      let [calls, failures, first] = [0, 0, ""];
      const checked = (inputs: object): number => {
        const value = formula(inputs);
        calls++;
        if (Number.isFinite(value)) return value as number;
        if (failures++ === 0) first = `${cut(inspect(value, 1), MAX_NAME)} for ${caseOf(inputs)}`;
        return NaN;
      };
      const verdict = this.trial.judge(proposal.target, checked, assumptions);
      if (failures > 0 && failures === calls)
        throw new PlacedError(`${proposal.name} must return a finite number, but gives ${first}`, line);
      if (failures > 0)
        note(`${proposal.name} gives no finite number in ${failures} of ${calls} cases, which stay blank: ${first}.`);
      return {...proposal, verdict};
    });
  }
}
