/** `kernels/skip-gram.ts` as WebAssembly, compiled at build time by `scripts/kernel-plugin.js`. */
declare module "virtual:skip-gram" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
