import {InputError} from "../numeric/input-error.js";
import {openEnvelope, runModel, type Model} from "./model.js";
import {jointLivesModel} from "./models/joint-lives.js";
import {presentValuesModel} from "./models/present-values.js";
import {stopLossModel} from "./models/stop-loss.js";

export const models: readonly Model[] = [presentValuesModel, jointLivesModel, stopLossModel];

/** Runs a scenario of any model, as `calc` does. Throws an InputError that names the field at fault. */
export function runScenario(scenario: unknown): unknown {
  const {model: name, fields} = openEnvelope(scenario);
  const model = models.find((candidate) => candidate.name === name);
  if (model) return runModel(model, fields);
  const known = models.map((candidate) => candidate.name).join(", ");
  throw new InputError(`model must be one of ${known}${name === undefined ? "" : `, not ${JSON.stringify(name)}`}`);
}
