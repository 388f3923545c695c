import {html} from "npm:htl";
import {rich} from "../math.js";

export interface Framing {
  /** Text, with TeX between dollar signs. */
  readonly title: string;
  /** Under the figure: what to notice, or a puzzle to try. */
  readonly caption?: string;
}

/** What charts and tables have in common: a title above and a caption below. */
export function frame({title, caption}: Framing, ...content: (Node | undefined)[]): HTMLElement {
  return html`<figure class="framed">
    <div class="title">${rich(title)}</div>
    ${content}${caption && html`<figcaption>${rich(caption)}</figcaption>`}
  </figure>`;
}
