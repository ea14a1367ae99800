// What a browser has and jsdom lacks. Workers run in this process, behind real message channels.
import "fake-indexeddb/auto";
import "@testing-library/jest-dom/vitest";
import { Blob, File } from "node:buffer";
import { readFile } from "node:fs/promises";
import { configure } from "@testing-library/dom";
import { expose } from "comlink";
import { engineApi } from "../../src/worker/engine-api";
import { layoutApi } from "../../src/worker/layout-api";

const SCREEN = { width: 900, height: 700 };

configure({
  asyncUtilTimeout: 15_000,
  // Proving that an element is visible is most of the cost of a query, and no style sheet is loaded.
  defaultHidden: true,
  // The usual message prints the whole page.
  getElementError: (message) => new Error(message.split("\n")[0]),
});

/** The calls that a worker has yet to answer. While `held` is a promise, they wait for it, as on a busy machine. */
export const traffic = { calls: 0, held: undefined };

class InProcessWorker {
  #channel = new MessageChannel();
  #calls = new Set();
  #isEnded = false;

  constructor(url) {
    const { port1, port2 } = this.#channel;
    const api = String(url).includes("layout") ? layoutApi() : engineApi((message) => port2.postMessage(message));
    expose(api, port2);
    port1.addEventListener("message", ({ data }) => this.#calls.delete(data.id) && traffic.calls--);
  }

  addEventListener = (...listener) => this.#channel.port1.addEventListener(...listener);
  removeEventListener = (...listener) => this.#channel.port1.removeEventListener(...listener);

  postMessage(message) {
    if (this.#isEnded) return;
    this.#calls.add(message.id);
    traffic.calls++;
    const copy = structuredClone(message);
    void Promise.resolve(traffic.held).then(() => this.#channel.port1.postMessage(copy));
  }

  terminate() {
    this.#isEnded = true;
    traffic.calls -= this.#calls.size;
    this.#calls.clear();
    this.#channel.port1.close();
  }
}

/** Everything that was opened since the last call, which a browser would end with its tab. */
const opened = [];
export const closeAll = () => opened.splice(0).forEach((close) => close());

const NativeChannel = BroadcastChannel;
const listen = window.addEventListener.bind(window);

/** Stands in for a canvas's pen, and draws nothing. */
const nothing = () => {};
const pen = () => new Proxy({}, { get: (_, name) => (name === "createImageData" ? () => ({ data: [] }) : nothing) });

const BLOCKS = /^(DIV|P|H\d|LI|UL|OL|SECTION|TD|TH|TR|DT|DD)$/;

function styleOf({ hidden, tagName }) {
  const style = { display: hidden ? "none" : BLOCKS.test(tagName) ? "block" : "inline", visibility: "visible" };
  return { ...style, getPropertyValue: (name) => style[name] ?? "" };
}

const blobs = new Map();
export const blobAt = (url) => blobs.get(url);

Object.assign(globalThis, {
  // Node's own can be streamed, and sent through a channel.
  Blob,
  File,
  Uint8Array: Object.getPrototypeOf(Buffer),
  ArrayBuffer: Buffer.alloc(0).buffer.constructor,
  DOMException: await crypto.subtle.digest("none", Buffer.alloc(0)).catch((error) => error.constructor),
  // Working out styles would be a third of a test's time, and no style sheet is loaded.
  getComputedStyle: (element) => styleOf(element),
  Worker: class extends InProcessWorker {
    constructor(url) {
      super(url);
      opened.push(() => this.terminate());
    }
  },
  BroadcastChannel: class extends NativeChannel {
    constructor(name) {
      super(name);
      opened.push(() => this.close());
    }
  },
  addEventListener(...listener) {
    listen(...listener);
    opened.push(() => removeEventListener(...listener));
  },
  // The page fetches nothing but its samples.
  fetch: async (url) => new Response(await readFile(`public${new URL(url).pathname}`)),
  matchMedia: (query) => Object.assign(new EventTarget(), { matches: query.includes("reduced-motion") }),
  ResizeObserver: class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
  requestAnimationFrame: (draw) => setTimeout(draw),
  cancelAnimationFrame: clearTimeout,
  CSS: { escape: (text) => text.replace(/[^\w-]/g, "\\$&") },
});
URL.createObjectURL = (blob) => (blobs.set(`blob:${blobs.size}`, blob), `blob:${blobs.size - 1}`);
URL.revokeObjectURL = () => {};
document.fonts = new EventTarget();
HTMLCanvasElement.prototype.getContext = pen;
Element.prototype.scrollIntoView = Element.prototype.scrollTo = () => {};
for (const [side, length] of Object.entries({ Width: SCREEN.width, Height: SCREEN.height })) {
  const get = function () {
    return this.matches("tr, [role=row]") ? 30 : length;
  };
  for (const kind of ["client", "offset"])
    Object.defineProperty(HTMLElement.prototype, kind + side, { get, configurable: true });
}
