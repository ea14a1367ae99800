import type { LinkOptions } from "../../core/base/recipe";
import { reportCommand } from "../command";
import { withLinkOptions } from "../options";

export const links = withLinkOptions(
  reportCommand<LinkOptions>("links", "list pairs of nodes by the neighbours they share", (engine, focus, flags) => {
    const saved = focus.view.links?.of === flags.of ? focus.view.links : {};
    return engine.report("links", focus, { ...saved, ...flags });
  }).requiredOption("--of <type>", "the type of the two nodes"),
);
