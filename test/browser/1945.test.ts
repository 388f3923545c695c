import {expect, test} from "vitest";
import {builtInTable, jointLife, life, netReserve} from "../../lib/life/index.js";
import {useBook} from "./book.js";
import {missingEquations, readoutOf, setControl, settled, visibleFaults} from "./harness.js";

const open = useBook();
const PAGE = "papers/1945-joint-lives";

const firstDeathReserve = (age, first = "sm-1921-30", second = first) =>
  netReserve(
    jointLife(life(builtInTable(first), age), life(builtInTable(second), 38)),
    {interest: 0.0275, term: 35},
    15
  ).toFixed(5);

test("every equation of the paper has its anchor, and each identity's two sides agree", async () => {
  const {page} = await open(PAGE);
  expect(
    await missingEquations(
      page,
      Array.from({length: 26}, (_, k) => k + 1)
    )
  ).toEqual([]);
  for (const number of [7, 8, 9, 10, 11, 14, 15, 16]) {
    const [left, right] = await readoutOf(page, `eq-${number}`);
    expect(Number(left)).toBeCloseTo(Number(right), 5);
  }
});

test("moving a slider, or giving each life its own table, shows the number that lib gives", async () => {
  const {page} = await open(PAGE);
  await page.getByRole("slider", {name: "First age"}).press("ArrowRight");
  await settled(page);
  expect((await readoutOf(page, "eq-13"))[0]).toBe(firstDeathReserve(31));
  await page.getByRole("button", {name: "a man and a woman"}).click();
  await settled(page);
  expect((await readoutOf(page, "eq-13"))[0]).toBe(firstDeathReserve(31, "sm-1939-44", "sf-1939-44"));
});

test("an impossible combination gets a plain message, and the page recovers", async () => {
  const {page, problems} = await open(PAGE);
  await setControl(page, "duration", 40);
  expect(await page.getByRole("alert").textContent()).toContain(
    "Duration must be a whole number from 0 to 35, not 40."
  );
  await setControl(page, "duration", 15);
  await setControl(page, "age", 10);
  expect(await page.getByRole("alert").textContent()).toContain("Age 10 is outside SM 1921/30");
  expect(await visibleFaults(page)).toEqual([]);
  await setControl(page, "age", 45);
  expect(await page.getByRole("alert").textContent()).toBe("");
  expect((await readoutOf(page, "eq-13"))[0]).toBe(firstDeathReserve(45));
  expect(problems).toEqual([]);
});

test("three-decimal annuities bring back the author's last digits", async () => {
  const {page} = await open(PAGE);
  const agreeing = page.getByRole("cell", {name: "yes", exact: true});
  expect(await agreeing.count()).toBe(0);
  await setControl(page, "threeDecimals", true);
  expect(await agreeing.count()).toBe(10);
});
