// Framework replaces a cell's output whenever an assumption changes. Off screen, an empty box of the old output's size
// stands in for the new one, which is built later. So a slider's move costs only what the reader can see.
import {catchUp, postpone} from "./backlog.js";
import {attempt} from "./message.js";

const TAG = "book-deferred";

/** Where a cell or an inline expression shows its output. It outlives the outputs, and remembers their sizes. */
interface Place {
  isNear: boolean;
  readonly sizes: DOMRectReadOnly[];
}

const places = new WeakMap<Element, Place>();

const nearby = new IntersectionObserver(
  (entries) => {
    for (const {target, isIntersecting} of entries) {
      places.get(target)!.isNear = isIntersecting;
      if (isIntersecting) target.querySelectorAll(TAG).forEach(catchUp);
    }
  },
  {rootMargin: "100px"}
);

const resizes = new ResizeObserver((entries) => {
  for (const {target, contentRect} of entries) (target as Deferred).remember?.(contentRect);
});

function placeOf(holder: Element): Place {
  if (!places.has(holder)) {
    places.set(holder, {isNear: true, sizes: []});
    nearby.observe(holder);
  }
  return places.get(holder)!;
}

class Deferred extends HTMLElement {
  build?: (width?: number) => Node;
  remember?: (size: DOMRectReadOnly) => void;

  connectedCallback(): void {
    const {build} = this;
    if (!build) return;
    this.build = undefined;
    const holder = this.closest("p, .observablehq--block") ?? document.body;
    const {isNear, sizes} = placeOf(holder);
    const index = Array.from(holder.querySelectorAll(TAG)).indexOf(this);
    const size = holder === document.body ? undefined : sizes.at(index);
    const fill = (): void => {
      this.removeAttribute("style");
      this.append(attempt(() => build(size?.width || undefined)));
      this.remember = (measured) => (sizes[index] = measured);
      resizes.observe(this);
    };
    if (isNear || !size) return fill();
    this.style.height = `${size.height}px`;
    postpone(this, fill);
  }

  disconnectedCallback(): void {
    resizes.unobserve(this);
    catchUp(this);
  }
}

// The preview loads this module again after an edit.
if (!customElements.get(TAG)) customElements.define(TAG, Deferred);

/** An element that `build` fills when it is needed, given the width of the one it replaces. An InputError shows as a message. */
export function deferred(className: string, build: (width?: number) => Node): HTMLElement {
  return Object.assign(document.createElement(TAG), {className, build});
}
