import {catchUp, postpone} from "../backlog.js";

/**
 * Calls `draw` with the element's width once it is in sight, and again when the width changes. A width that is known
 * beforehand spares the browser a second layout. The element's height must not depend on the drawing.
 */
export function drawWhenVisible(element: HTMLElement, draw: (width: number) => void, knownWidth?: number): void {
  let width = knownWidth;
  if (width) draw(width);
  const nearby = new IntersectionObserver(
    (entries) => entries.some(({isIntersecting}) => isIntersecting) && catchUp(element),
    {
      rootMargin: "200px"
    }
  );
  // A ResizeObserver reports after layout and before paint, so a redrawn chart never flickers.
  const resizes = new ResizeObserver(([{contentRect}]) => {
    if (!element.isConnected) {
      nearby.disconnect();
      return resizes.disconnect();
    }
    if (contentRect.width === 0 || contentRect.width === width) return;
    width = contentRect.width;
    postpone(element, () => draw(contentRect.width));
    const {top, bottom} = element.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) catchUp(element);
    else nearby.observe(element);
  });
  resizes.observe(element);
}
