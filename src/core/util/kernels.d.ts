/** A file of `kernels/` as WebAssembly, compiled at build time by `scripts/kernel-plugin.js`. */
declare module "virtual:kernel/*" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
