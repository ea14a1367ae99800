import { componentSizes } from "../query/components";
import { defineList } from "./define";
import { inBatches } from "../model/report";

export const componentsList = defineList({
  name: "components",
  description: "count the connected components of each size",
  options: {},
  columns: { size: "number", components: "number" },
  answer: ({ views }, { view }) => ({
    batches: inBatches(componentSizes(views.of(view)), ({ size, components }) => [size, components]),
  }),
});
