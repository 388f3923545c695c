import {spawn} from "node:child_process";
import {once} from "node:events";
import {existsSync, rmSync, symlinkSync} from "node:fs";
import {resolve} from "node:path";
import {fillPackageCache} from "./offline.js";

/** Pages cannot import from outside src. The links are made here, since committed ones break in a Windows checkout. */
function linkIntoSource(folder: string): void {
  const link = `src/${folder}`;
  if (existsSync(link)) return;
  rmSync(link, {force: true});
  symlinkSync(process.platform === "win32" ? resolve(folder) : `../${folder}`, link, "junction");
}

/** Runs a command of Observable Framework, offline, and returns its exit status. */
export async function runFramework(args: string[]): Promise<number> {
  linkIntoSource("lib");
  linkIntoSource("data");
  fillPackageCache();
  const child = spawn(process.execPath, ["node_modules/@observablehq/framework/dist/bin/observable.js", ...args], {
    stdio: "inherit",
    env: {...process.env, OBSERVABLE_TELEMETRY_DISABLE: "true"}
  });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.once(signal, () => child.kill(signal));
  const [status] = await once(child, "exit");
  return status ?? 1;
}
