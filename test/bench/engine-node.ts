// The engine's turn in the benchmark, in a process of its own as the peers have. Reads and writes JSON.
import {json} from "node:stream/consumers";
import {tabulate} from "../../lib/numeric/sum.js";
import {aggregateClaims} from "../../lib/risk/index.js";

type Task = {severity: number[]; lambda: number; warmUps: number; runs: number};

const {severity, lambda, warmUps, runs} = (await json(process.stdin)) as Task;
const risks = severity.map((q, k) => ({amount: k + 1, q, count: lambda}));
const times = tabulate(warmUps + runs, () => {
  const start = performance.now();
  aggregateClaims(risks);
  return performance.now() - start;
});
const ms = times.slice(warmUps).sort((a, b) => a - b)[runs >> 1];
const {start: first, probabilities} = aggregateClaims(risks);
const version = process.versions.node;
console.log(JSON.stringify({version, ms, points: probabilities.length, first, probabilities: [...probabilities]}));
