import {spawnSync} from "node:child_process";

/** Runs the command line from the checkout, as a user would. */
export function cli(args: string[], input?: string | Uint8Array) {
  const {status, stdout, stderr} = spawnSync(process.execPath, ["--import", "tsx", "lib/cli/main.ts", ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 26
  });
  return {status, stdout, stderr};
}
