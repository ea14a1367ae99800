/** Made at build time by `scripts/towns-plugin.js`. */
declare module "virtual:towns" {
  /** A line for each town, the largest first: country, state, thousands of people, longitude, latitude and names, between tabs. */
  const towns: string;
  export default towns;
}

declare module "virtual:largest-towns" {
  /** A name on each line. */
  const names: string;
  export default names;
}
