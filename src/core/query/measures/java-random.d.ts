/** The seeded generator that networkanalysis-ts asks for. It comes with no types. */
declare module "java-random" {
  export default class Random {
    constructor(seed: number);
  }
}
