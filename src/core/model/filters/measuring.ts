import { givenOf } from "../../util/objects";
import { defineFilter } from "./define";

export const measuring = defineFilter({
  fields: (z) => ({
    measuring: z
      .strictObject({
        directed: z.boolean().optional(),
        weighted: z.boolean().optional(),
        exact: z.boolean().optional(),
      })
      .optional(),
  }),
  options: (z) => ({
    directed: z.flag("measures follow the arrows"),
    weighted: z.flag("measures take a heavy edge for a short and strong one"),
    exact: z.flag("measures never sample, however long they take"),
  }),
  stage: "drawing",
  isSetting: true,
  off: { measuring: undefined },
  fromOptions: ({ directed, weighted, exact }, _, { measuring }) =>
    (directed ?? weighted ?? exact) === undefined
      ? {}
      : { measuring: { ...measuring, ...givenOf({ directed, weighted, exact }) } },
});
