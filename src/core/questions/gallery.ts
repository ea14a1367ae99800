import * as z from "zod";
import { keyOf } from "../model/graph";
import { nodesWithKeys } from "../query/lookup";
import { wholeBytes } from "../read/bytes";
import { galleryOf } from "../context/images";
import { definePanel } from "./define";
import { mostShown, nodeKey } from "./support/options";

/** The images of some nodes, and of the view's rows that mention them. */
export const galleryPanel = definePanel({
  name: "gallery",
  options: { keys: z.array(nodeKey), limit: mostShown },
  async answer(context, { view }, { keys, limit }) {
    const { graph, views } = context;
    const images = await galleryOf(context, views.unfocused(view), nodesWithKeys(graph, keys), limit);
    return images.map(({ node, ...image }) => ({ ...image, key: node === undefined ? undefined : keyOf(graph, node) }));
  },
});

/** The bytes of an image that came with the table, perhaps in an archive. */
export const imageFilePanel = definePanel({
  name: "imageFile",
  options: { file: z.string().describe("its name among the project's files") },
  async answer({ ungrouped }, _, { file }) {
    const given = ungrouped.built.files.find(({ name }) => name === file);
    return given ? wholeBytes(given) : null;
  },
});
