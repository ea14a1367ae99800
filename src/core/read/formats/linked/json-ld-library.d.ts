declare module "jsonld/dist/jsonld.esm.min.js" {
  const jsonld: { expand(input: unknown, options: object): Promise<unknown> };
  export default jsonld;
}
