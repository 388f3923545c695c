// A slider changes every figure of a chapter, but only those on screen need to keep up with it. The work for the others
// waits here until they come near, the reader pauses, or the page is printed.

const PAUSE_MS = 250;
const SLICE_MS = 8;

const waiting = new Map<Element, () => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Does the work that waits for `element`, if any, unless a newer figure has replaced it. */
export function catchUp(element: Element): void {
  const work = waiting.get(element);
  if (!waiting.delete(element) || !element.isConnected) return;
  element.removeAttribute("aria-busy");
  work!();
}

function workInPause(): void {
  const end = performance.now() + SLICE_MS;
  timer = setTimeout(workInPause, 0);
  for (const element of waiting.keys()) {
    if (performance.now() > end) return;
    catchUp(element);
  }
  clearTimeout(timer);
}

export function postpone(element: Element, work: () => void): void {
  element.setAttribute("aria-busy", "true");
  waiting.set(element, work);
  clearTimeout(timer);
  timer = setTimeout(workInPause, PAUSE_MS);
}

addEventListener("beforeprint", () => waiting.forEach((_, element) => catchUp(element)));
