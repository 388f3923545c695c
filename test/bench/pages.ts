// How quickly each page of the built site answers a slider, and how much JavaScript it loads.
import {gzipSync} from "node:zlib";
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {pageNames} from "../../lib/site/pages.js";
import {buildSite, launch, openPage, serveUnderSubPath, settled} from "../browser/harness.js";

/**
 * Moves a slider to and fro. A move costs its event handler plus every frame that it changes, from the
 * frame's start to the end of its paint. The idle wait for a frame to begin is left out. A string, because the
 * TypeScript loader adds helpers to named functions that the page would lack.
 */
const MEDIAN_MOVE = `(async () => {
  const slider = window.benchedSlider;
  let changed = false;
  const changes = new MutationObserver(() => (changed = true));
  changes.observe(document.querySelector("main"), {subtree: true, childList: true});
  const frame = () => new Promise((done) => requestAnimationFrame(() => {
    const start = performance.now();
    const {port1, port2} = new MessageChannel();
    port1.onmessage = () => done(performance.now() - start);
    port2.postMessage(0);
  }));
  const times = [];
  for (let move = 0; move < 41; move++) {
    let next = frame();
    const start = performance.now();
    move % 2 ? slider.stepDown() : slider.stepUp();
    slider.dispatchEvent(new Event("input", {bubbles: true}));
    let total = performance.now() - start;
    for (let frames = 0; frames < 4; frames++, next = frame()) {
      const time = await next;
      if (!changed) break;
      total += time;
      changed = false;
    }
    if (move >= 10) times.push(total);
  }
  changes.disconnect();
  return times.sort((a, b) => a - b)[times.length >> 1];
})()`;

const VIEWS = {
  figure: "book-deferred:has(.plot-area)",
  formulas: ".equation ~ p .readout",
  map: 'book-deferred:has([aria-label^="A map"])'
};

/** With the first such element in mid-screen, and the page's first slider that redraws it. */
async function medianWith(page, selector) {
  await settled(page);
  const target = page.locator(selector).first();
  if ((await target.count()) === 0) return "–";
  for (const slider of await page.locator('main input[type="range"]').elementHandles()) {
    const before = await target.elementHandle();
    await before.evaluate((node) => node.scrollIntoView({block: "center"}));
    await slider.evaluate((input) => {
      window.benchedSlider = input;
      input.stepUp();
      input.dispatchEvent(new Event("input", {bubbles: true}));
    });
    await settled(page);
    if (!(await before.evaluate((node) => node.isConnected))) return (await page.evaluate(MEDIAN_MOVE)).toFixed(1);
  }
  return "–";
}

export async function benchPages() {
  const folder = process.env.BOOK_BUILT ?? buildSite();
  const site = await serveUnderSubPath(folder);
  const browser = await launch();
  const line = (name, cells) => console.log(name.padEnd(30) + cells.map((cell) => String(cell).padStart(10)).join(""));
  console.log(
    `Median ms from a slider's move to the painted page, with this on screen; Chromium ${browser.version()}.`
  );
  console.log("Aims: 16 ms for figures and formulas, 100 ms for a map, 350 kB of gzipped JavaScript.");
  line("page", [...Object.keys(VIEWS), "JS, kB"]);
  for (const name of pageNames()) {
    const {page} = await openPage(browser, `${site.url}${name}.html`, {
      before: "performance.setResourceTimingBufferSize(5000)"
    });
    const urls = await page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
    const files = [...new Set(urls)]
      .filter((url) => url.endsWith(".js"))
      .map((url) => join(folder, decodeURIComponent(url.slice(site.url.length))));
    const inline = await page.$$eval("script:not([src])", (scripts) =>
      scripts.map(({textContent}) => textContent).join("")
    );
    const bytes = [inline, ...files.map((file) => readFileSync(file))].reduce(
      (total, code) => total + gzipSync(code).length,
      0
    );
    const times = [];
    for (const selector of Object.values(VIEWS)) times.push(await medianWith(page, selector));
    line(name, [...times, Math.round(bytes / 1000)]);
    await page.context().close();
  }
  await browser.close();
  site.close();
}
