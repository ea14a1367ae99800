// The script of the manual's pages. It searches the pages themselves, so there is no index to download.
import { searcher, sectionsOf } from "./search";

const input = document.querySelector("input")!;
const article = document.querySelector("article")!;
const results = document.getElementById("results")!;
const [status, list] = [results.querySelector("p")!, results.querySelector("ol")!];

function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function readPage({ href }: HTMLAnchorElement) {
  const response = await fetch(href);
  if (!response.ok) throw new Error(`${href} answered with ${response.status}.`);
  return sectionsOf(href, await response.text());
}

let loading: Promise<ReturnType<typeof searcher> | undefined> | undefined;

const load = () =>
  (loading ??= Promise.all(Array.from(document.querySelectorAll<HTMLAnchorElement>("nav a"), readPage)).then(
    (pages) => searcher(pages.flat()),
    () => (loading = undefined),
  ));

async function showResults(): Promise<void> {
  const query = input.value.trim();
  results.hidden = !query;
  article.hidden = !results.hidden;
  if (!query) return;
  status.textContent = "Searching…";
  const search = await load();
  if (query !== input.value.trim()) return;
  const found = search?.(query) ?? [];
  status.textContent = !search
    ? "The manual's pages could not be loaded. Check the connection, and search again."
    : found.length === 0
      ? `The manual has nothing on “${query}”. Try another word.`
      : `${found.length === 1 ? "The section that matches" : `The ${found.length} sections that best match`} “${query}”`;
  list.replaceChildren(
    ...found.map(({ href, page, heading, excerpt }) =>
      element(
        "li",
        {},
        element("a", { href }, heading === page ? page : `${page} › ${heading}`),
        element("p", {}, ...excerpt.map((part, at) => (at % 2 ? element("mark", {}, part) : part))),
      ),
    ),
  );
}

function restoreQuery(): void {
  input.value = typeof history.state === "string" ? history.state : "";
  void showResults();
}

input.addEventListener("focus", () => void load());
input.addEventListener("input", () => {
  // The history holds the query, so that Back returns to the results. In the address it would reach the server.
  history.replaceState(input.value, "");
  scrollTo(0, 0);
  void showResults();
});
input.form!.addEventListener("submit", (event) => {
  event.preventDefault();
  void showResults().then(() => list.querySelector("a")?.focus());
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === input || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  input.select();
});

// A result may be on this very page, which must be on show before the browser can scroll to it.
list.addEventListener("click", ({ target, ctrlKey, metaKey, shiftKey }) => {
  const isHere = target instanceof HTMLAnchorElement && target.pathname === location.pathname;
  if (!isHere || ctrlKey || metaKey || shiftKey) return;
  history.pushState("", "", target.href);
  restoreQuery();
});
addEventListener("popstate", restoreQuery);
restoreQuery();
