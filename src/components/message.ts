import {html} from "npm:htl";
import {InputError} from "../lib/numeric/input-error.js";

/** An InputError's message as a sentence. Any other error is a fault of the book, and is thrown on. */
export function sentenceOf(error: unknown): string {
  if (!(error instanceof InputError)) throw error;
  return `${error.message[0].toUpperCase()}${error.message.slice(1).replace(/\.$/, "")}.`;
}

export function message(text: string): HTMLElement {
  return html`<span class="message" role="status">${text}</span>`;
}

/** What `make` gives, or a plain message if the reader's assumptions do not allow it. */
export function attempt<T extends Node | string>(make: () => T): T | HTMLElement {
  try {
    return make();
  } catch (error) {
    return message(sentenceOf(error));
  }
}
