// The button in a figure's frame. Figures are rebuilt at each move of a slider, so nothing else exists until it is used.
import {button} from "../button.js";
import {message} from "../message.js";

/** What each format's button does, by the format's name. */
export type Exports = Readonly<Record<string, () => Promise<void>>>;

/** `titleId` names the element that tells this figure's button from the others. */
export function exportControl(exports: Exports, titleId: string): HTMLElement {
  const control = Object.assign(document.createElement("div"), {className: "export"});
  const toggle = control.appendChild(button("Export", () => show(control.childElementCount === 1)));
  toggle.setAttribute("aria-expanded", "false");
  toggle.setAttribute("aria-describedby", titleId);

  function show(isOpen: boolean): void {
    toggle.setAttribute("aria-expanded", String(isOpen));
    toggle.focus();
    control.querySelector(".formats")?.remove();
    if (!isOpen) return;
    const formats = control.appendChild(Object.assign(document.createElement("div"), {className: "formats"}));
    formats.append(...Object.keys(exports).map((format) => button(format, () => void save(format, formats))));
  }

  async function save(format: string, formats: HTMLElement): Promise<void> {
    try {
      await exports[format]();
      show(false);
    } catch (error) {
      toggle.focus();
      formats.replaceChildren(message(`Not exported: ${(error as Error).message}`));
    }
  }

  control.onkeydown = ({key}) => void (key === "Escape" && show(false));
  return control;
}
