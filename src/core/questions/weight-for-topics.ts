import { weightForMostTopics } from "../query/topics";
import { definePanel } from "./define";
import { adjusted } from "../query/prepared-view";

export const weightForTopics = definePanel({
  name: "weightForTopics",
  options: {},
  answer: ({ views }, { view }) =>
    weightForMostTopics(views.unfocused(adjusted(view, { minWeight: undefined })), view.topics ?? {}),
});
