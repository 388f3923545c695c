import type {TestProject} from "vitest/node";
import {buildSite, launch, serveUnderSubPath} from "./harness.js";

declare module "vitest" {
  interface ProvidedContext {
    site: string;
    siteFolder: string;
  }
}

/** Builds the site and serves it, unless BOOK_URL gives the address of one that is running, such as the preview. */
export default async function setup(project: TestProject) {
  await (await launch()).close();
  if (process.env.BOOK_URL) return project.provide("site", process.env.BOOK_URL);
  const folder = buildSite();
  const {url, close} = await serveUnderSubPath(folder);
  project.provide("site", url);
  project.provide("siteFolder", folder);
  return close;
}
