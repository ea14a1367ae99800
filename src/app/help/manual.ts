/** The manual opens in a tab of its own, so that the open project stays as it is, with its undo. */
export const MANUAL_LINK = { href: "manual/index.html", target: "_blank" };
