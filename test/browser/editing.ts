import {readFileSync} from "node:fs";
import type {Locator, Page} from "playwright-core";
import {settled} from "./harness.js";

export const press = (within: Page | Locator, name: string) => within.getByRole("button", {name, exact: true}).click();

/** Replaces a cell's code, as a reader would. */
export async function write(cell: Locator, code: string) {
  await press(cell, "Edit");
  await cell.getByRole("textbox").press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(code);
}

export async function run(cell: Locator, code?: string) {
  if (code !== undefined) await write(cell, code);
  await press(cell, "Run");
  await settled(cell.page());
}

export async function reload(page: Page) {
  await page.reload({waitUntil: "networkidle"});
  await settled(page);
}

/** The file that `action` makes the page hand over. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return {name: download.suggestedFilename(), bytes: readFileSync(await download.path())};
}
