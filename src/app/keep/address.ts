// The page's address names the open project, so that a reload or a restored tab comes back to it.
const PROJECT = "#project=";

/** The first page, even where the `graphloom` command was given files to open. */
export const FIRST_PAGE = "#projects";

export const projectInAddress = (): string | undefined =>
  location.hash.startsWith(PROJECT) ? location.hash.slice(PROJECT.length) : undefined;

export function showInAddress(id: string): void {
  if (projectInAddress() !== id) history.replaceState(null, "", PROJECT + id);
}
