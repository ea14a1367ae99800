import { weightForMostTopics } from "../query/topics";
import { definePanel } from "./define";

export const weightForTopics = definePanel({
  name: "weightForTopics",
  options: {},
  answer: ({ views }, { view }) =>
    weightForMostTopics(views.unfocused({ ...view, minWeight: undefined }), view.topics ?? {}),
});
