// Made by scripts/cmaps-plugin.js.
declare module "virtual:cmaps" {
  const cmaps: { licence: string; files: [name: string, dataUrl: string][] };
  export default cmaps;
}
