// A slider changes every chart of a chapter, but only those on screen need to keep up with it. They are drawn within the
// frame; the others when they come near, when the reader pauses, or before printing.

const PAUSE_MS = 250;

const waiting = new Map<HTMLElement, () => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

function drawNextInPause(): void {
  const [draw] = waiting.values();
  if (!draw) return;
  timer = setTimeout(drawNextInPause, 0);
  draw();
}

addEventListener("beforeprint", () => waiting.forEach((draw) => draw()));

/** Calls `draw` with the element's width, and again when that changes. The element's height must not depend on it. */
export function drawWhenVisible(element: HTMLElement, draw: (width: number) => void): void {
  let width = 0;
  const nearby = new IntersectionObserver(
    (entries) => entries.some(({isIntersecting}) => isIntersecting) && drawNow(),
    {
      rootMargin: "200px"
    }
  );

  function drawNow(): void {
    nearby.disconnect();
    if (!waiting.delete(element) || !element.isConnected) return;
    element.removeAttribute("aria-busy");
    draw(width);
  }

  // A ResizeObserver reports after layout and before paint, so a redrawn chart never flickers.
  const resizes = new ResizeObserver(([{contentRect}]) => {
    if (!element.isConnected) {
      resizes.disconnect();
      return drawNow();
    }
    if (contentRect.width === 0 || contentRect.width === width) return;
    width = contentRect.width;
    waiting.set(element, drawNow);
    clearTimeout(timer);
    timer = setTimeout(drawNextInPause, PAUSE_MS);
    const {top, bottom} = element.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) return drawNow();
    element.setAttribute("aria-busy", "true");
    nearby.observe(element);
  });
  resizes.observe(element);
}
