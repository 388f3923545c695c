// A quantity keeps one colour through prose (`<span class="key blue">`), chart and table. Each colour has its own dash
// pattern too, so that no chart relies on colour alone.
import {html, svg} from "npm:htl";
import {rich} from "../math.js";

const DASHES = {
  ink: undefined,
  blue: "7 5",
  orange: "1 4",
  green: "10 4 1 4",
  purple: "16 6",
  red: "3 6",
  grey: "1 4 1 9"
};

export type Colour = keyof typeof DASHES;

export const paint = (colour: Colour): string => `var(--${colour})`;
export const dashes = (colour: Colour): string | undefined => DASHES[colour];

export interface LegendEntry {
  /** Text, with TeX between dollar signs unless `plain`. */
  readonly name: string;
  /** For a name that a user wrote. */
  readonly plain?: boolean;
  readonly colour: Colour;
  readonly mark?: "line" | "dot" | "area";
  /** A CSS colour for an area, in place of `colour`. */
  readonly fill?: string;
}

export function swatch({colour, mark = "line", fill = paint(colour)}: LegendEntry): SVGElement {
  if (mark === "area")
    return svg`<svg width="12" height="12" aria-hidden="true"><rect width="12" height="12" fill=${fill} /></svg>`;
  if (mark === "dot")
    return svg`<svg width="12" height="12" aria-hidden="true"><circle cx="6" cy="6" r="3.5" fill=${fill} /></svg>`;
  return svg`<svg width="30" height="12" aria-hidden="true"><path d="M1,6h28" stroke=${paint(colour)} stroke-width="2" stroke-linecap="round" stroke-dasharray=${dashes(colour)} /></svg>`;
}

export function legend(entries: readonly LegendEntry[]): HTMLElement {
  return html`<div class="legend">
    ${entries.map((entry) => html`<span>${swatch(entry)}${entry.plain ? entry.name : rich(entry.name)}</span>`)}
  </div>`;
}
