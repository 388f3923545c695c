// A page's one worker. Jobs take turns, and the only way to stop one is to end the worker; the next job starts another.
import {LIMITS, type Job, type Result} from "./messages.js";

/** A finished cell may have left a timer running, so an idle worker does not stay. */
const IDLE_MS = 60_000;

let worker: {readonly thread: Worker; readonly ready: Promise<boolean>} | undefined;
let turn: Promise<unknown> = Promise.resolve();
let idle: ReturnType<typeof setTimeout> | undefined;

function start(): NonNullable<typeof worker> {
  const thread = new Worker(import.meta.resolve("./worker.js"), {type: "module"});
  const ready = new Promise<boolean>((resolve) => {
    thread.addEventListener("message", () => resolve(true), {once: true});
    thread.addEventListener("error", () => resolve(false), {once: true});
  });
  return {thread, ready};
}

function end(): void {
  worker?.thread.terminate();
  worker = undefined;
}

const cutOff = (message: string): Result => ({outputs: [], formulas: [], fault: {message}, stopped: true});

async function answerTo(job: Job, signal: AbortSignal): Promise<Result> {
  const {thread, ready} = (worker ??= start());
  if (!(await ready)) return cutOff("The library did not load. Check the connection, and run the cell again");
  return new Promise((resolve) => {
    if (signal.aborted) return;
    const {port1, port2} = new MessageChannel();
    port1.onmessage = ({data}) => resolve(data);
    thread.postMessage(job, [port2]);
    setTimeout(
      () => resolve(cutOff(`The code was stopped after ${LIMITS.seconds} seconds. Is there a loop that never ends?`)),
      1000 * LIMITS.seconds
    );
  });
}

/** Runs a job when its turn comes. The time limit starts then, once the library has loaded. */
export function runJob(job: Job, signal: AbortSignal): Promise<Result> {
  const stopped = new Promise<Result>((resolve) =>
    signal.addEventListener("abort", () => resolve(cutOff("The code was stopped")))
  );
  const done = turn.then(async () => {
    if (signal.aborted) return stopped;
    clearTimeout(idle);
    const result = await Promise.race([answerTo(job, signal), stopped]);
    if (result.stopped) end();
    else idle = setTimeout(end, IDLE_MS);
    return result;
  });
  turn = done;
  return Promise.race([done, stopped]);
}
