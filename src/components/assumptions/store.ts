// A page's assumptions. Cells only ever see a set that the model accepts: while the controls hold an impossible one,
// the last valid set stands and `fault` says why.
import {InputError} from "../../lib/numeric/input-error.js";
import {isRecord, openEnvelope, parseFields, runModel, VERSION, type Model} from "../../lib/scenario/model.js";
import {sentenceOf} from "../message.js";
import type {Control} from "./controls.js";

/** Values by path, such as {"loading.gamma": 2}. */
export type Changes = Readonly<Record<string, unknown>>;

export interface StoreSetup<Fields extends object, View extends object> {
  /** The paper's basis, on which the page opens. */
  readonly paper: NoInfer<Fields>;
  /** Settings of the page that are no field of the model, with their first values. Each needs a control. */
  readonly view?: View;
  /** By path. */
  readonly controls: Readonly<Record<string, Control<never> | Control>>;
  /** Throws an InputError for assumptions that the page cannot show. By default, the model is run. */
  check?(assumptions: NoInfer<Fields & View>): void;
  /** Further changes that a reader's change of `path` brings with it. */
  follow?(assumptions: NoInfer<Fields & View>, path: string): Changes | undefined;
}

export function valueAt(object: unknown, path: string): unknown {
  return path.split(".").reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), object);
}

function withValue(object: unknown, [key, ...rest]: string[], value: unknown): Record<string, unknown> {
  const {[key]: inner, ...others} = isRecord(object) ? object : {};
  const changed = rest.length === 0 ? value : withValue(inner, rest, value);
  return changed === undefined ? others : {...(isRecord(object) && object), [key]: changed};
}

function withChanges<T>(object: T, changes: Changes): T {
  return Object.entries(changes).reduce(
    (changed, [path, value]) => withValue(changed, path.split("."), value) as T,
    object
  );
}

export class Store<Fields extends object = object, View extends object = object> {
  /** The last valid assumptions. */
  value: Fields & View;
  /** What the controls show. */
  draft: Fields & View;
  fault: string | undefined;
  private readonly paper: Fields & View;
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly model: Model<Fields>,
    private readonly setup: StoreSetup<Fields, View>
  ) {
    this.paper = this.value = this.draft = this.checked({...setup.paper, ...setup.view!});
  }

  get isOnPaperBasis(): boolean {
    return JSON.stringify(this.value) === JSON.stringify(this.paper);
  }

  /** The valid assumptions as a scenario, which `calc` runs too. */
  get scenario(): Record<string, unknown> {
    const {fields, view} = this.split(this.value);
    return {version: VERSION, model: this.model.name, ...fields, ...(Object.keys(view).length > 0 && {view})};
  }

  /** Calls `listener` now and after every change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    listener();
    return () => this.listeners.delete(listener);
  }

  set(changes: Changes): void {
    let draft = withChanges(this.draft, changes);
    try {
      for (const path of Object.keys(changes)) draft = withChanges(draft, this.setup.follow?.(draft, path) ?? {});
      this.accept(draft);
    } catch (error) {
      this.fault = sentenceOf(error);
      this.draft = draft;
      this.notify();
    }
  }

  /** Takes the controls back to the last valid assumptions. */
  undo(): void {
    this.accept(this.value);
  }

  /** Returns to the paper's basis, with `changes` if any. Throws an InputError, and changes nothing, if they are bad. */
  reset(changes: unknown = {}): void {
    if (!isRecord(changes)) throw new InputError("the link's changes must be an object");
    this.accept(withChanges(this.paper, changes));
  }

  /** Opens a scenario from a link or a file. Throws an InputError, and changes nothing, if it is bad. */
  open(scenario: unknown): void {
    const {model, fields, view} = openEnvelope(scenario);
    if (model !== this.model.name)
      throw new InputError(
        `this page opens scenarios of the model "${this.model.name}", not ${JSON.stringify(model) ?? "none"}`
      );
    // Settings that this page does not have belong to another page of the same model.
    const settings = this.split({...this.setup.view, ...view}).view;
    this.accept({...parseFields(this.model, fields), ...settings} as Fields & View);
  }

  private split(assumptions: object): {fields: Record<string, unknown>; view: Record<string, unknown>} {
    const entries = Object.entries(assumptions);
    const isView = ([key]: [string, unknown]): boolean => Object.hasOwn(this.setup.view ?? {}, key);
    return {
      fields: Object.fromEntries(entries.filter((entry) => !isView(entry))),
      view: Object.fromEntries(entries.filter(isView))
    };
  }

  private checked(draft: Fields & View): Fields & View {
    const {fields, view} = this.split(draft);
    for (const [key, value] of Object.entries(view)) {
      const control = this.setup.controls[key];
      if (!control.accepts?.(value))
        throw new InputError(`“${control.label}” cannot be set to ${JSON.stringify(value)}`);
    }
    const assumptions = {...parseFields(this.model, fields), ...view} as Fields & View;
    if (this.setup.check) this.setup.check(assumptions);
    else runModel(this.model, fields);
    return assumptions;
  }

  private accept(draft: Fields & View): void {
    this.value = this.draft = this.checked(draft);
    this.fault = undefined;
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}
