import {InputError} from "../numeric/input-error.js";
import {openEnvelope, runModel, type Model} from "./model.js";
import {accountsModel} from "./models/accounts.js";
import {generalInsuranceModel} from "./models/general-insurance.js";
import {instalmentsModel} from "./models/instalments.js";
import {jointLivesModel} from "./models/joint-lives.js";
import {lapseModel} from "./models/lapse.js";
import {presentValuesModel} from "./models/present-values.js";
import {refundModel} from "./models/refund.js";
import {stopLossModel} from "./models/stop-loss.js";

export const models: readonly Model[] = [
  presentValuesModel,
  jointLivesModel,
  lapseModel,
  refundModel,
  instalmentsModel,
  stopLossModel,
  generalInsuranceModel,
  accountsModel
];

/** Runs a scenario of any model, as `calc` does. Throws an InputError that names the field at fault. */
export function runScenario(scenario: unknown): unknown {
  const {model: name, fields} = openEnvelope(scenario);
  const model = models.find((candidate) => candidate.name === name);
  if (model) return runModel(model, fields);
  const known = models.map((candidate) => candidate.name).join(", ");
  throw new InputError(`model must be one of ${known}${name === undefined ? "" : `, not ${JSON.stringify(name)}`}`);
}
