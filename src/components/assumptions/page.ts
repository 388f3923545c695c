// A page's assumptions with their controls: a bar that stays in reach, a panel behind it, and copies in the text.
import {Generators} from "observablehq:stdlib";
import {html} from "npm:htl";
import type {Model} from "../../lib/scenario/model.js";
import {scenarioActions} from "./actions.js";
import {followAddress} from "./address.js";
import type {Control} from "./controls.js";
import {Store, valueAt, type Changes, type StoreSetup} from "./store.js";

export interface PageSetup<Fields extends object, View extends object> extends StoreSetup<Fields, View> {
  /** The two or three controls that are always in sight. */
  readonly bar: readonly string[];
  /** Those behind "More". By default every other control of a model's field. */
  readonly panel?: readonly string[];
}

export interface PageAssumptions<T> {
  /** For `view(page.bar)`, which shows it and gives the cells the current assumptions. */
  readonly bar: HTMLElement & {value: T};
  /** Further copies of controls, to stand beside the sentence that motivates them. */
  controls(...paths: string[]): HTMLElement;
  /** A button that makes these changes. */
  preset(text: string, changes: Changes): HTMLElement;
  set(changes: Changes): void;
  /** Like the value of `view`, for some keys alone: cells that use it rest while the others change. */
  watch<K extends keyof T>(...keys: K[]): Pick<T, K>;
}

let pageStore: Store | undefined;

/** The scenario that the page is showing, if it has assumptions. */
export function currentScenario(): Record<string, unknown> | undefined {
  return pageStore?.scenario;
}

/** Reports what `read` gives, now and whenever it has changed. Returns a function that stops it. */
function whenChanged<T>(store: Store, read: () => T, report: (value: T) => void): () => void {
  let last: string | undefined | null = null;
  return store.subscribe(() => {
    const value = read();
    const text = JSON.stringify(value);
    if (text === last) return;
    last = text;
    report(value);
  });
}

function boundControl(store: Store, path: string, control: Control): HTMLElement {
  const {element, show} = control.create((value) => store.set({[path]: value}));
  element.dataset.path = path;
  whenChanged(store, () => valueAt(store.draft, path), show);
  return element;
}

function notices(store: Store): {element: HTMLElement; report(text: string): void} {
  const fault = html`<div role="alert"></div>`;
  const news = html`<div role="status"></div>`;
  const notice = (text: string, action: string, onclick: () => void): HTMLElement =>
    html`<div class="notice"><span>${text}</span><button type="button" onclick=${onclick}>${action}</button></div>`;
  store.subscribe(() => {
    news.replaceChildren();
    fault.replaceChildren(
      store.fault
        ? notice(`${store.fault} The page shows the last values that worked.`, "Undo", () => store.undo())
        : ""
    );
  });
  return {
    element: html`<div>${fault}${news}</div>`,
    report: (text) => news.replaceChildren(notice(text, "Close", () => news.replaceChildren()))
  };
}

function assumptionBar(store: Store, inSight: HTMLElement[], behind: HTMLElement[]): HTMLElement {
  const {element: messages, report} = notices(store);
  const panel = html`<div class="panel" id="more-assumptions" hidden>
    <div class="controls">${behind}</div>
    ${scenarioActions(store, report)}
  </div>`;
  const more = html`<button type="button" aria-expanded="false" aria-controls="more-assumptions">More</button>`;
  const reset = html<HTMLButtonElement>`<button
    type="button"
    title="Return to the basis on which the page starts"
    onclick=${() => store.reset()}
  >
    Reset
  </button>`;
  const open = (isOpen: boolean): void => {
    panel.hidden = !isOpen;
    more.setAttribute("aria-expanded", String(isOpen));
  };
  more.onclick = () => open(Boolean(panel.hidden));
  panel.onkeydown = ({key}) => {
    if (key !== "Escape") return;
    open(false);
    more.focus();
  };
  // The bar's own "input" event means new valid assumptions, so those of its controls stop here.
  const content = html`<div oninput=${(event: Event) => event.stopPropagation()}>
    <div class="in-sight">
      ${inSight}
      <div class="buttons">${more}${reset}</div>
    </div>
    ${messages}${panel}
  </div>`;
  followAddress(store, report);
  const bar = Object.assign(html`<section class="assumptions" aria-label="Assumptions">${content}</section>`, {
    value: store.value
  });
  store.subscribe(() => {
    reset.classList.toggle("changed", !store.isOnPaperBasis);
    if (bar.value === store.value) return;
    bar.value = store.value;
    bar.dispatchEvent(new Event("input"));
  });
  return bar;
}

export function assumptions<Fields extends object, View extends object = object>(
  model: Model<Fields>,
  setup: PageSetup<Fields, View>
): PageAssumptions<Fields & View> {
  type T = Fields & View;
  const store = new Store(model, setup);
  pageStore = store;
  const bound = (paths: readonly string[]): HTMLElement[] =>
    paths.map((path) => boundControl(store, path, setup.controls[path] as Control));
  const {
    bar,
    view = {},
    panel = Object.keys(setup.controls).filter((path) => !bar.includes(path) && !(path in view))
  } = setup;
  return {
    bar: assumptionBar(store, bound(bar), bound(panel)) as HTMLElement & {value: T},
    controls: (...paths) => html`<div class="controls in-text">${bound(paths)}</div>`,
    preset: (text, changes) =>
      html`<button type="button" class="preset" onclick=${() => store.set(changes)}>${text}</button>`,
    set: (changes) => store.set(changes),
    watch<K extends keyof T>(...keys: K[]) {
      const picked = (): unknown => Object.fromEntries(keys.map((key) => [key, store.value[key]]));
      const values = Generators.observe<unknown>((notify) => whenChanged(store, picked, notify));
      // Framework gives other cells a generator's latest value.
      return values as unknown as Pick<T, K>;
    }
  };
}
