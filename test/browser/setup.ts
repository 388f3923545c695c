import {execFileSync} from "node:child_process";
import type {TestProject} from "vitest/node";
import {launch, serveUnderSubPath} from "./harness.js";

declare module "vitest" {
  interface ProvidedContext {
    site: string;
  }
}

/** Builds the site and serves it, unless BOOK_URL gives the address of one that is running, such as the preview. */
export default async function setup(project: TestProject) {
  await (await launch()).close();
  if (process.env.BOOK_URL) return project.provide("site", process.env.BOOK_URL);
  execFileSync(process.execPath, ["--import", "tsx", "lib/site/build.ts"], {stdio: ["ignore", "ignore", "inherit"]});
  const {url, close} = await serveUnderSubPath("dist");
  project.provide("site", url);
  return close;
}
