/** Made at build time by `scripts/countries-plugin.js`. */
declare module "virtual:countries" {
  const countries: {
    name: string;
    otherNames: string[];
    nationality: string;
    capital: string;
    independent: boolean;
    codes: string[];
    middle: [latitude: number, longitude: number];
  }[];
  export default countries;
}

declare module "virtual:outline/*" {
  /** TopoJSON. */
  const outline: string;
  export default outline;
}
