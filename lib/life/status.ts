// A status is anything that lasts for a random time: one life, a couple, a fixed term, a policy exposed to several
// decrements. All that a present value needs of it is its survival curve. Lives are independent, and within a year
// each life's deaths are spread evenly.
import {InputError, requireWhole} from "../numeric/input-error.js";
import {ratesFrom, type LifeTable} from "./table.js";

export interface Status {
  /** The whole years after which nothing is known or nobody is left. Infinity for a status that never fails. */
  readonly horizon: number;
  /** ₜp, the probability of lasting `t` years; t need not be whole. */
  survival(t: number): number;
  /** ₜ|q, the probability of failing between the whole years t and t + 1. Not a difference, so it keeps its digits. */
  failure(t: number): number;
  /** The same status `t` whole years on, given that every one of its lives is still alive. */
  after(t: number): Status;
}

/** A status from its one-year failure rates. Whatever is left when they run out fails in the following year. */
export function statusFromRates(rates: readonly number[]): Status {
  const qx = rates[rates.length - 1] === 1 ? rates : [...rates, 1];
  const alive = [1];
  for (let t = 0; t < qx.length; t++) {
    if (!(qx[t] >= 0 && qx[t] <= 1))
      throw new InputError(`the rate in year ${t + 1} is ${qx[t]}, but a probability lies between 0 and 1`);
    alive.push(alive[t] * (1 - qx[t]));
  }
  return {
    horizon: qx.length,
    survival(t) {
      const year = Math.floor(t);
      return year < qx.length ? alive[year] * (1 - (t - year) * qx[year]) : 0;
    },
    failure: (t) => (t < qx.length ? alive[t] * qx[t] : 0),
    after(t) {
      requireWhole("the duration", t, 0, qx.length - 1);
      return statusFromRates(qx.slice(t));
    }
  };
}

/** (x): one life that enters at `age`. */
export function life(table: LifeTable, age: number): Status {
  const status = statusFromRates(ratesFrom(table, age));
  return {
    ...status,
    after(t) {
      if (age + t > table.lastAge)
        throw new InputError(
          `after ${t} years the life aged ${age} is ${age + t}, outside ${table.name}, which covers ages ${table.firstAge} to ${table.lastAge}`
        );
      return status.after(t);
    }
  };
}

/** (xy): lasts until the first death. */
export function jointLife(first: Status, second: Status): Status {
  return {
    horizon: Math.min(first.horizon, second.horizon),
    survival: (t) => first.survival(t) * second.survival(t),
    failure: (t) => first.failure(t) * second.survival(t) + first.survival(t + 1) * second.failure(t),
    after: (t) => jointLife(first.after(t), second.after(t))
  };
}

/** ₜq as a running sum: 1 − ₜp would lose the digits of a small probability. */
function failedBy(status: Status): (t: number) => number {
  const totals = [0];
  return (t) => {
    for (let year = totals.length - 1; year < t; year++) totals.push(totals[year] + status.failure(year));
    return totals[t];
  };
}

/** (xy with a bar): lasts until the second death. */
export function lastSurvivor(first: Status, second: Status): Status {
  const firstFailed = failedBy(first);
  const secondFailed = failedBy(second);
  return {
    horizon: Math.max(first.horizon, second.horizon),
    survival(t) {
      const p = first.survival(t);
      return p + (1 - p) * second.survival(t);
    },
    failure: (t) => first.failure(t) * secondFailed(t + 1) + firstFailed(t) * second.failure(t),
    after: (t) => lastSurvivor(first.after(t), second.after(t))
  };
}

/** Fails after exactly `years`, or never. An endowment on it is a savings contract. */
export function certain(years: number = Infinity): Status {
  if (years !== Infinity) requireWhole("the term certain", years, 1);
  return {
    horizon: years,
    survival: (t) => (t < years ? 1 : 0),
    failure: (t) => (t === years - 1 ? 1 : 0),
    after: (t) => certain(years - t)
  };
}

/**
 * The status `t` whole years on, knowing only that it has not failed. For a last-survivor status this pools the
 * couples with both alive and those with one survivor; for the others it equals `status.after(t)`.
 */
export function inForce(status: Status, t: number): Status {
  requireWhole("the duration", t, 0);
  const share = status.survival(t);
  if (share === 0) throw new InputError(`nobody is left after ${t} years`);
  return {
    horizon: status.horizon - t,
    survival: (s) => status.survival(t + s) / share,
    failure: (s) => status.failure(t + s) / share,
    after: (s) => inForce(status, t + s)
  };
}
