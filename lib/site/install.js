// Installs the locked packages when they are missing or out of date. Plain JavaScript, as nothing is installed yet.
import {spawnSync} from "node:child_process";
import {existsSync, readFileSync} from "node:fs";

/** @type {(file: string) => Record<string, {version?: string, optional?: boolean}>} */
const packagesOf = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {});

const installed = packagesOf("node_modules/.package-lock.json");
const complete = Object.entries(packagesOf("package-lock.json")).every(
  ([path, {version, optional}]) => path === "" || optional || installed[path]?.version === version
);

if (!complete) {
  console.error("Installing the packages in package-lock.json…");
  // npm's output goes to standard error, so that a command's result stays alone on standard output.
  const {status} = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    shell: true,
    stdio: ["ignore", 2, 2]
  });
  process.exitCode = status ?? 1;
}
