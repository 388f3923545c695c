// The engine beside R's actuar and a NumPy FFT. Each is timed warm, inside its own process, and the median is taken.
import {spawnSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {sum, tabulate, Total} from "../../lib/numeric/sum.js";
import {aggregateClaims, quantile} from "../../lib/risk/index.js";

const ACCURACY = 1e-10;
const WARM_UPS = 50;
const RUNS = 101;
/** The engine and NumPy take turns, and each keeps its best median, since other work on a machine only slows them. */
const ROUNDS = 3;
const SLOW_RUNS = 3;

// Fresh pages for every array can cost more than the arithmetic, so the contest is held both ways.
const MEMORY_SETTINGS = {
  "default allocator": {},
  "glibc keeps freed memory": {MALLOC_MMAP_THRESHOLD_: "1000000000", MALLOC_TRIM_THRESHOLD_: "1000000000"}
};

interface Masses {
  first: number;
  probabilities: ArrayLike<number>;
}

interface Measured extends Masses {
  version: string;
  ms: number;
  points: number;
}

/** A lognormal shape on 1 … 2000, with its median at 400. */
function claimDistribution(): number[] {
  const density = tabulate(2000, (k) => Math.exp(-(Math.log((k + 1) / 400) ** 2) / (2 * 0.7 ** 2)) / (k + 1));
  const total = sum(density);
  return density.map((value) => value / total);
}

/** The largest difference between two distribution functions. */
function distance(one: Masses, other: Masses): number {
  const end = Math.max(one.first + one.probabilities.length, other.first + other.probabilities.length);
  const gap = new Total();
  let largest = 0;
  for (let s = 0; s < end; s++) {
    gap.add((one.probabilities[s - one.first] ?? 0) - (other.probabilities[s - other.first] ?? 0));
    largest = Math.max(largest, Math.abs(gap.value));
  }
  return largest;
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** A contestant's result, or why there is none. */
function measure([command, ...args]: string[], input: string, settings: object = {}): Measured | string {
  // Settings that pin OpenBLAS to an old kernel would slow the peers.
  const env = {...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined, ...settings};
  const {status, stdout, stderr} = spawnSync(command, args, {env, input, encoding: "utf8", maxBuffer: 2 ** 28});
  return status === 0 ? JSON.parse(stdout) : `failed: ${stderr?.trim().split("\n").at(-1)}`;
}

function fastest(results: (Measured | string)[]): Measured | string {
  const measured = results.filter((result) => typeof result !== "string");
  return measured.sort((a, b) => a.ms - b.ms)[0] ?? results[0];
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args).status === 0;
}

function report(name: string, result: Measured | string, reference: Masses): void {
  if (typeof result === "string") return console.log(`    ${name} ${result}`);
  const {version, ms, points} = result;
  const error = distance(result, reference).toExponential(1);
  const label = `${name} ${version}`.padEnd(24);
  console.log(`    ${label}${ms.toFixed(2).padStart(8)} ms ${String(points).padStart(7)} points  error ${error}`);
}

const verdict = (met: boolean): string => (met ? "met" : "missed");

export async function benchEngine(): Promise<void> {
  const severity = claimDistribution();
  const hasNumPy = succeeds("python3", "-c", "import numpy");
  const hasActuar = succeeds("Rscript", "-e", "library(actuar)");
  console.log("Aggregate claims: compound Poisson, 2,000-point claim distribution, median time of warm runs.");
  console.log(`The engine and NumPy take ${ROUNDS} turns each, and the best median counts.`);
  console.log(`Error: the largest in the distribution function, against Panjer's recursion. Asked for: ${ACCURACY}.`);
  for (const lambda of [50, 500]) {
    const risks = severity.map((q, k) => ({amount: k + 1, q, count: lambda}));
    const panjer = aggregateClaims(risks, {span: 1, algorithm: "panjer"});
    const reference = {first: panjer.start, probabilities: panjer.probabilities};
    // NumPy is handed the narrowest window that has the accuracy. The engine finds its own, on the clock.
    const [first, last] = [quantile(panjer, ACCURACY / 2), quantile(panjer, 1 - ACCURACY / 2)];
    const task = JSON.stringify({severity, lambda, first, points: last - first + 1, warmUps: WARM_UPS, runs: RUNS});

    let slowest = 0;
    for (const [name, settings] of Object.entries(MEMORY_SETTINGS)) {
      console.log(`  λ = ${lambda}, ${name}`);
      const rounds = tabulate(ROUNDS, () => ({
        engine: measure(
          [process.execPath, "--import", import.meta.resolve("tsx"), beside("engine-node.ts")],
          task,
          settings
        ),
        numpy: hasNumPy ? measure(["python3", beside("engine-numpy.py")], task, settings) : "is not installed"
      }));
      const engine = fastest(rounds.map((round) => round.engine));
      const numpy = fastest(rounds.map((round) => round.numpy));
      if (typeof engine === "string") throw new Error(`the engine ${engine}`);
      slowest = Math.max(slowest, engine.ms);
      report("engine on Node", engine, reference);
      report("NumPy", numpy, reference);
      if (typeof numpy === "string") continue;
      const ratio = engine.ms / numpy.ms;
      console.log(
        `    The engine takes ${ratio.toFixed(2)} times NumPy's time (at most 1.5: ${verdict(ratio <= 1.5)}).`
      );
    }

    console.log(`  λ = ${lambda}, recursive method`);
    const numbers = [lambda, ACCURACY, SLOW_RUNS, ...severity].join("\n");
    const actuar = hasActuar ? measure(["Rscript", beside("engine-actuar.R")], numbers) : "is not installed";
    report("R's actuar", actuar, reference);
    if (typeof actuar === "string") continue;
    const ratio = actuar.ms / slowest;
    console.log(`    The engine has ${ratio.toFixed(0)} times actuar's speed (at least 10: ${verdict(ratio >= 10)}).`);
  }
}
