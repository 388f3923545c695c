// Keeps a page's address and its assumptions in step.
import {anchorOf, formatLink, parseLink} from "../../lib/scenario/link.js";
import {sentenceOf} from "../message.js";
import type {Store} from "./store.js";

/** Browsers limit how often the address may change, so it waits for a slider to rest. */
const REST_MS = 200;

/** The page's address with these assumptions in it. */
export function addressWith(scenario: unknown): string {
  return location.href.split("#")[0] + formatLink({anchor: anchorOf(location.hash), scenario});
}

export function followAddress(store: Store, report: (text: string) => void): void {
  const write = (): void =>
    history.replaceState(history.state, "", addressWith(store.isOnPaperBasis ? undefined : store.scenario));

  function read(): void {
    try {
      const {anchor, scenario, set} = parseLink(location.hash);
      if (scenario !== undefined) store.open(scenario);
      else if (set !== undefined) store.reset(set);
      // A plain link to an equation must not drop the assumptions from the address.
      else return write();
      // The browser does not find an anchor that has assumptions after it.
      if (anchor) document.getElementById(anchor)?.scrollIntoView();
    } catch (error) {
      report(`The assumptions in this link were not opened. ${sentenceOf(error)}`);
    }
  }

  read();
  addEventListener("hashchange", read);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let written = store.value;
  store.subscribe(() => {
    if (store.value === written) return;
    written = store.value;
    clearTimeout(timer);
    timer = setTimeout(write, REST_MS);
  });
}
