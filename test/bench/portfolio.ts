// Accounts and all three retentions for many distinct policies. Each size runs in a process of its own, so that the
// time includes pricing the tariffs and warming up, and the peak memory is that size's alone.
import {execFileSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {seededRandom} from "../../lib/numeric/random.js";
import {Ledger, paperBasis, reportOf, TARIFFS, type Policy} from "../../lib/papers/huerlimann-1988/index.js";

const SIZES = [100_000, 1_000_000];
const RUNS = 3;
const script = fileURLToPath(import.meta.url);

interface Measured {
  readonly accounts: number;
  readonly total: number;
  /** Processor time, which other work on the machine disturbs less than it does the clock. */
  readonly cpu: number;
  readonly megabytes: number;
}

const random = seededRandom(1988);
const whole = (from: number, to: number): number => from + Math.floor(random() * (to - from + 1));

/** Every tariff and both sexes, with amounts that are not rounded, so that no two policies are alike. */
function randomPolicy(): Policy {
  const tariff = TARIFFS[whole(0, TARIFFS.length - 1)];
  const isAnnuity = tariff.endsWith("annuity");
  const term = whole(5, 35);
  const amount = 20_000 + 280_000 * random();
  const fate = random();
  return {
    tariff,
    sex: random() < 0.5 ? "male" : "female",
    age: tariff === "annuity" ? whole(55, 75) : whole(22, 55),
    term: tariff === "annuity" ? undefined : term,
    year: whole(1, term),
    annuity: isAnnuity ? amount / 10 : 0,
    survivalBenefit: tariff === "pure-endowment" ? amount : 0,
    deathBenefit: isAnnuity || tariff === "pure-endowment" ? 0 : amount,
    surrenderValue: amount / 20,
    died: fate < 0.01,
    surrendered: fate > 0.98
  };
}

function measure(size: number): Measured {
  const before = process.cpuUsage();
  const start = performance.now();
  const ledger = new Ledger({...paperBasis(), alpha: 0.035});
  for (let k = 0; k < size; k++) ledger.add(randomPolicy());
  const booked = performance.now();
  const {totals, retentions} = reportOf(ledger);
  const end = performance.now();
  const {user, system} = process.cpuUsage(before);
  if (totals.policies !== size || !retentions.gross.riskBearing) throw new Error("the benchmark's result is wrong");
  return {
    accounts: (booked - start) / 1000,
    total: (end - start) / 1000,
    cpu: (user + system) / 1e6,
    megabytes: process.resourceUsage().maxRSS / 1024
  };
}

export async function benchPortfolio(): Promise<void> {
  console.log(`Accounts and three retentions for distinct policies (median of ${RUNS} fresh processes)`);
  const totals = SIZES.map((size) => {
    const runs = Array.from({length: RUNS}, (): Measured =>
      JSON.parse(execFileSync(process.execPath, ["--import", "tsx", script, String(size)], {encoding: "utf8"}))
    );
    const {accounts, total, cpu} = runs.sort((a, b) => a.total - b.total)[RUNS >> 1];
    const peak = Math.max(...runs.map(({megabytes}) => megabytes));
    console.log(
      `  ${String(size).padStart(9)} policies: ${total.toFixed(2)} s (accounts ${accounts.toFixed(2)} s; processor ${cpu.toFixed(2)} s), peak memory ${peak.toFixed(0)} MB`
    );
    return total;
  });
  console.log(`  ten times the policies take ${(totals[1] / totals[0]).toFixed(1)} times as long`);
}

if (process.argv[1] === script) {
  if (process.argv[2]) console.log(JSON.stringify(measure(Number(process.argv[2]))));
  else await benchPortfolio();
}
