import * as z from "zod";
import { cellText } from "../model/table";
import { definePanel } from "./define";

export const wholeRow = definePanel({
  name: "wholeRow",
  options: { id: z.int().min(0).describe("the row's number in the graph") },
  async answer(context, _, { id }) {
    const { source, row } = context.locate(id);
    const data = context.built.data[source];
    const [cells] = await data.fetch([row]);
    return data.headers.map((header, at) => ({ header, text: cellText(cells[at]) })).filter(({ text }) => text !== "");
  },
});
