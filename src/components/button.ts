/** Made without a template, which would be parsed again for each figure that a slider rebuilds. */
export function button(text: string, onclick: () => unknown): HTMLButtonElement {
  return Object.assign(document.createElement("button"), {type: "button", textContent: text, onclick});
}
