// The page's address names the open project, so that a reload or a restored tab comes back to it.
const PROJECT = "#project=";

/** The first page, even where the `graphloom` command was given files to open. */
export const FIRST_PAGE = "#projects";

export const projectInAddress = (): string | undefined =>
  location.hash.startsWith(PROJECT) ? location.hash.slice(PROJECT.length) : undefined;

export const showInAddress = (id: string) => history.replaceState(null, "", PROJECT + id);

/** Back then leads to the project before, or to the first page. */
export function goToAddress(id: string): void {
  if (projectInAddress() === id) return;
  if (location.hash === "") history.replaceState(null, "", FIRST_PAGE);
  history.pushState(null, "", PROJECT + id);
}
