// Runs the reader's code, off the page's thread. It says when it is ready, and answers each job with a result.
import * as lib from "../../lib/index.js";
import {isRecord} from "../../lib/scenario/model.js";
import {Collector, cut} from "./collector.js";
import {evaluate, faultOf} from "./evaluate.js";
import type {Job, OwnFormula, Result} from "./messages.js";
import {Proposals} from "./proposals.js";
import {trials} from "./trials/index.js";

const MAX_MESSAGE = 1000;

// The reader's line may lie far below the library's in a stack.
Error.stackTraceLimit = 100;

/** A scenario's fields, with each table ready for the library. */
function withTables(fields: Record<string, unknown>): Record<string, unknown> {
  const resolved = (key: string, value: unknown): unknown => {
    if (/table$/i.test(key) && value !== undefined) return lib.resolveTable(value as lib.TableSpec);
    return isRecord(value) ? withTables(value) : value;
  };
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, resolved(key, value)]));
}

async function run({code, scenario = {}, trial}: Job): Promise<Result> {
  const collector = new Collector();
  const {display, displayTable, displayChart} = collector;
  try {
    const {version, model, view, ...fields} = scenario;
    const proposals = trial && new Proposals((await trials[trial]()).trial);
    const [assumptions, untouched] = [withTables(fields), withTables(fields)];
    await evaluate(code, {
      lib,
      assumptions,
      scenario,
      display,
      displayTable,
      displayChart,
      console: {...console, log: display, info: display, warn: display, error: display, table: displayTable},
      ...(proposals && {approximate: proposals.approximate})
    });
    const formulas: OwnFormula[] = proposals ? proposals.judge(untouched, (text) => collector.note(text)) : [];
    return {outputs: collector.outputs, formulas};
  } catch (error) {
    const {message, line} = faultOf(error);
    return {outputs: collector.outputs, formulas: [], fault: {message: cut(message, MAX_MESSAGE), line}};
  }
}

// A port of its own for each job, so that nothing the reader's code posts can pass for a result.
addEventListener("message", async ({data, ports: [port]}: MessageEvent<Job>) => port.postMessage(await run(data)));
postMessage("ready");
