/** Made at build time by `scripts/countries-plugin.js`. */
declare module "virtual:countries" {
  const countries: { name: string; otherNames: string[]; nationality: string; capital: string; independent: boolean }[];
  export default countries;
}
