// Which formula approximates which quantity: the list behind the audit, the error tables and the maps.
import type {CoupleValues} from "./couple.js";
import * as formulas from "./formulas.js";

export interface Approximation {
  /** "eq12" for the paper's (12). */
  readonly id: string;
  readonly name: string;
  estimate(values: CoupleValues): number;
}

export interface Quantity {
  readonly name: string;
  /** Whether it depends on the duration. */
  readonly isReserve: boolean;
  exact(values: CoupleValues): number;
  readonly approximations: readonly Approximation[];
}

export type QuantityId =
  | "firstDeathReserve"
  | "firstDeathAnnuity"
  | "firstDeathPremium"
  | "secondDeathReserve"
  | "secondDeathAnnuity"
  | "secondDeathPremium";

function equation(number: number, name: string, estimate: Approximation["estimate"]): Approximation {
  return {id: `eq${number}`, name: `(${number}) ${name}`, estimate};
}

export const quantities: Readonly<Record<QuantityId, Quantity>> = {
  firstDeathReserve: {
    name: "First-death reserve",
    isReserve: true,
    exact: ({reserve}) => reserve.joint,
    approximations: [
      equation(12, "Zwinggi", ({reserve}) => formulas.jointReserveByProduct(reserve)),
      equation(3, "Jacob", ({reserve}) => formulas.jointReserveBySum(reserve))
    ]
  },
  firstDeathAnnuity: {
    name: "First-death annuity",
    isReserve: false,
    exact: ({annuity}) => annuity.joint,
    approximations: [
      equation(2, "Lidstone", ({annuity}) => formulas.jointAnnuityByReciprocals(annuity)),
      equation(5, "Bjoraa", ({annuity}) => formulas.jointAnnuityByProduct(annuity)),
      equation(6, "sum rule", ({annuity}) => formulas.jointAnnuityBySum(annuity))
    ]
  },
  firstDeathPremium: {
    name: "First-death premium",
    isReserve: false,
    exact: ({premium}) => premium.joint,
    approximations: [equation(1, "Lidstone", ({premium}) => formulas.jointPremiumBySum(premium))]
  },
  secondDeathReserve: {
    name: "Second-death reserve",
    isReserve: true,
    exact: ({reserve}) => reserve.last,
    approximations: [
      equation(19, "product", ({reserve}) => formulas.lastSurvivorReserveByProduct(reserve)),
      equation(21, "savings", ({reserve}) => formulas.lastSurvivorReserveBySavings(reserve))
    ]
  },
  secondDeathAnnuity: {
    name: "Second-death annuity",
    isReserve: false,
    exact: ({annuity}) => annuity.last,
    approximations: [
      equation(17, "reciprocals", ({annuity}) => formulas.lastSurvivorAnnuityByReciprocals(annuity)),
      equation(22, "product", ({annuity}) => formulas.lastSurvivorAnnuityByProduct(annuity))
    ]
  },
  secondDeathPremium: {
    name: "Second-death premium",
    isReserve: false,
    exact: ({premium}) => premium.last,
    approximations: [
      equation(25, "product", ({premium}) => formulas.lastSurvivorPremiumByProduct(premium)),
      equation(26, "single lives", ({premium}) => formulas.lastSurvivorPremiumFromSingleLives(premium))
    ]
  }
};
