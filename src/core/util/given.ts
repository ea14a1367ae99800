/** The page's `<meta>` by which the command's server says where to find the files that it was given. */
export const GIVEN_META = "graphloom-given";

export interface Given {
  files: { name: string; url: string }[];
  /** The command's options, which the page hands on to the engine. */
  wishes: object;
}
