// Enough of a browser for a page's cells to run in Node: jsdom, a fixed layout, and workers on threads.
import {JSDOM} from "jsdom";
import {Worker as Thread} from "node:worker_threads";

/** The width that charts are drawn at. They scale down on a narrower screen. */
const WIDTH = 660;

class FixedWidthObserver {
  constructor(private readonly report: (entries: object[]) => void) {}
  observe(target: Element): void {
    setTimeout(() => this.report([{target, contentRect: {width: WIDTH}}]));
  }
  unobserve(): void {}
  disconnect(): void {}
}

class NeverInViewObserver extends FixedWidthObserver {
  override observe(): void {}
}

const WORKER_SCOPE = `
  const {parentPort, workerData} = require("node:worker_threads");
  const events = new EventTarget();
  globalThis.self = globalThis;
  self.onmessage = null;
  self.postMessage = (data) => parentPort.postMessage(data);
  self.addEventListener = events.addEventListener.bind(events);
  events.addEventListener("message", (event) => self.onmessage?.(event));
  import(workerData).then(() => parentPort.on("message", (data) => events.dispatchEvent(new MessageEvent("message", {data}))));`;

class ThreadWorker extends EventTarget {
  onmessage?: (event: Event) => void;
  private readonly thread: Thread;
  constructor(url: string | URL) {
    super();
    this.addEventListener("message", (event) => this.onmessage?.(event));
    this.thread = new Thread(WORKER_SCOPE, {eval: true, workerData: String(url), execArgv: []});
    this.thread.on("message", (data) => this.dispatchEvent(new MessageEvent("message", {data})));
  }
  postMessage(data: unknown): void {
    this.thread.postMessage(data);
  }
  terminate(): void {
    void this.thread.terminate();
  }
}

/** Makes the page this process's `document`, with the globals that go with it. */
export function becomeBrowser(html: string): Document {
  const {window} = new JSDOM(html, {url: "http://localhost/", pretendToBeVisual: true});
  for (const name of Object.getOwnPropertyNames(window))
    if (!(name in globalThis) || name === "Event") Object.assign(globalThis, {[name]: window[name]});
  Object.assign(globalThis, {
    addEventListener: window.addEventListener.bind(window),
    removeEventListener: window.removeEventListener.bind(window),
    matchMedia: () => Object.assign(new EventTarget(), {matches: false}),
    ResizeObserver: FixedWidthObserver,
    IntersectionObserver: NeverInViewObserver,
    Worker: ThreadWorker
  });
  return window.document;
}
