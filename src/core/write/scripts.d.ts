/** The text of a script, bundled by `scripts/bundle-plugin.js`. */
declare module "virtual:script/*" {
  const script: string;
  export default script;
}
