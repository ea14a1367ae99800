import { nodeWithKey } from "../query/lookup";
import { relations } from "../query/relations";
import { nodeKey } from "./support/options";
import { definePanel } from "./define";
import { readyQuestions } from "./support/ready-questions";

/** What the Patterns panel offers: questions in words, and the relations that the builder may use. */
export const suggestedQuestions = definePanel({
  name: "questions",
  options: { about: nodeKey.optional() },
  answer(context, { view, style }, { about }) {
    const figures = relations(context.views.searched(view));
    const node = about === undefined ? undefined : nodeWithKey(context.graph, about);
    return {
      ready: readyQuestions(
        context.graph.types,
        figures,
        node === undefined ? undefined : context.styles(style).info(node),
      ),
      relations: figures.slice(0, 200),
    };
  },
});
