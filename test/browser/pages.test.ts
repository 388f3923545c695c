import axe from "axe-core";
import {describe, expect, test} from "vitest";
import {pageNames} from "../../lib/site/pages.js";
import {useBook} from "./book.js";
import {settled, visibleFaults} from "./harness.js";

const open = useBook();

async function unfold(page) {
  await page.$$eval("main details", (folds) => folds.forEach((fold) => fold.setAttribute("open", "")));
  await page.$$eval('[aria-controls="more-assumptions"]', (buttons) => buttons.forEach((button) => button.click()));
  await settled(page);
}

/** Serious and critical faults. A formula is checked as MathML: its copy for the eye has thousands of elements. */
async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const {violations} = await page.evaluate(() =>
    window.axe.run({exclude: [".katex-html"]}, {resultTypes: ["violations"]})
  );
  return violations
    .filter(({impact}) => impact === "serious" || impact === "critical")
    .flatMap(({id, nodes}) =>
      nodes.slice(0, 3).map(({html, failureSummary}) => `${id}: ${html.slice(0, 200)} ${failureSummary}`)
    );
}

describe.each(pageNames())("%s", (address) => {
  test("on a phone, in the dark: no error, NaN, raw TeX, overflow, other host or accessibility fault", async () => {
    const {page, problems} = await open(address, {viewport: {width: 390, height: 800}, colorScheme: "dark"});
    await unfold(page);
    expect([...problems, ...(await visibleFaults(page)), ...(await accessibilityFaults(page))]).toEqual([]);
  });

  test("on a desktop, in the light: the same, and sound with the bar's sliders at their ends", async () => {
    const {page, problems} = await open(address);
    await unfold(page);
    problems.push(...(await visibleFaults(page)), ...(await accessibilityFaults(page)));
    const sliders = await page.locator(".in-sight").getByRole("slider").all();
    for (const key of sliders.length > 0 ? ["End", "Home"] : []) {
      for (const slider of sliders) await slider.press(key);
      await settled(page);
      problems.push(...(await visibleFaults(page)));
    }
    expect(problems).toEqual([]);
  });
});
