import type {Browser} from "playwright-core";
import {afterAll, afterEach, beforeAll, inject} from "vitest";
import {launch, openPage} from "./harness.js";

/** Gives a test file a browser. `open("papers/1945-joint-lives")` loads a page in a new profile. */
export function useBook() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
  });
  afterAll(() => browser.close());
  return function open(address: string, options?: Parameters<typeof openPage>[2]) {
    const url = address.startsWith("http") ? address : inject("site") + address.replace(/(#|$)/, ".html$1");
    return openPage(browser, url, options);
  };
}
