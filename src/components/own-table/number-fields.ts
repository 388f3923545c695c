import {html} from "npm:htl";
import {InputError} from "../../lib/numeric/input-error.js";

export interface NumberField {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

export interface NumberFields<Key extends string> {
  readonly element: HTMLElement;
  /** Throws an InputError that names the first field at fault. */
  read(): Record<Key, number>;
  show(values: Readonly<Record<Key, number>>): void;
}

/** A row of labelled numbers. */
export function numberFields<Key extends string>(fields: Readonly<Record<Key, NumberField>>): NumberFields<Key> {
  const inputs = (Object.entries(fields) as [Key, NumberField][]).map(([key, field]) => {
    const {min, max, whole} = field;
    return {
      key,
      ...field,
      input: html<HTMLInputElement>`<input type="number" min=${min} max=${max} step=${whole ? 1 : "any"} required />`
    };
  });
  return {
    element: html`<div class="fields">
      ${inputs.map(({label, input}) => html`<label class="control"><span class="label">${label}</span>${input}</label>`)}
    </div>`,
    read() {
      const bad = inputs.find(({input}) => !input.validity.valid);
      if (bad)
        throw new InputError(`${bad.label} must be a ${bad.whole ? "whole " : ""}number from ${bad.min} to ${bad.max}`);
      return Object.fromEntries(inputs.map(({key, input}) => [key, input.valueAsNumber])) as Record<Key, number>;
    },
    show(values) {
      for (const {key, input} of inputs) input.value = String(values[key]);
    }
  };
}
