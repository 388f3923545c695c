import {describe, expect, test} from "vitest";
import {pageFiles} from "../../lib/site/pages.js";
import {useBook} from "./book.js";
import {settled, visibleFaults} from "./harness.js";

const open = useBook();

describe.each(pageFiles().map((file) => file.replace(/\.md$/, "")))("%s", (address) => {
  test("loads on a phone with no error, NaN, raw TeX, overflow or request to another host", async () => {
    const {page, problems} = await open(address, {viewport: {width: 390, height: 800}});
    await page.$$eval("main details", (folds) => folds.forEach((fold) => fold.setAttribute("open", "")));
    await settled(page);
    expect([...problems, ...(await visibleFaults(page))]).toEqual([]);
  });

  test("stays sound with the sliders of its bar at their ends", async () => {
    const {page, problems} = await open(address);
    const sliders = await page.locator(".in-sight").getByRole("slider").all();
    for (const key of sliders.length > 0 ? ["End", "Home"] : []) {
      for (const slider of sliders) await slider.press(key);
      await settled(page);
      problems.push(...(await visibleFaults(page)));
    }
    expect(problems).toEqual([]);
  });
});
