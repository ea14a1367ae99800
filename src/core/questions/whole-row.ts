import * as z from "zod";
import { cellText } from "../model/table";
import { definePanel } from "./define";
import { resolveName } from "../util/suggest";
import { passageAt } from "../context/passages";

export const wholeRow = definePanel({
  name: "wholeRow",
  options: { id: z.int().min(0).describe("the row's number in the graph") },
  async answer(context, _, { id }) {
    const { source, row } = context.locate(id);
    const data = context.built.data[source];
    const [cells] = await data.fetch([row]);
    const passage = passageAt(context, id);
    const textOf = (header: string, at: number) =>
      passage && resolveName(passage.header, [header]) ? passage.text : cellText(cells[at]);
    return data.headers.map((header, at) => ({ header, text: textOf(header, at) })).filter(({ text }) => text !== "");
  },
});
