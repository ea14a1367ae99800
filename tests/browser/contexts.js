/** Runs in the page, and counts in `window.contexts` the WebGL contexts that it makes. */
export function countContexts() {
  const { getContext } = HTMLCanvasElement.prototype;
  const known = new WeakSet();
  window.contexts = 0;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (context && kind.startsWith("webgl") && !known.has(context)) {
      known.add(context);
      window.contexts++;
    }
    return context;
  };
}
