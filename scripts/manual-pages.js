// Turns the users' pages in docs into web pages.
import { readdirSync, readFileSync } from "node:fs";
import { Marked, Renderer } from "marked";

const FOR_DEVELOPERS = ["architecture.md"];

/** @typedef {{ name: string, title: string, covers: string }} Page */
/** @typedef {{ policy?: string, styles: string[], script: string }} Head */

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} name */
const read = (name) => readFileSync(`docs/${name}.md`, "utf8");

/**
 * The README's table gives the pages their order and says what each covers. A page that it lacks comes last.
 * @returns {Page[]}
 */
function listPages() {
  const rows = readFileSync("README.md", "utf8").matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+)\.md\) *\| (.+?) *\|$/gm);
  const listed = Array.from(rows, ([, title, name, covers]) => ({ name, title, covers }));
  const others = readdirSync("docs")
    .flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? [])
    .filter((name) => !listed.some((page) => page.name === name))
    .map((name) => ({ name, title: /^# (.+)/m.exec(read(name))?.[1] ?? name, covers: "" }));
  return [...listed, ...others].filter(({ name }) => !FOR_DEVELOPERS.includes(`${name}.md`));
}

/**
 * @param {string} markdown
 * @param {Page[]} pages
 */
function toHtml(markdown, pages) {
  /** @type {Map<string, number>} */
  const seen = new Map();
  const marked = new Marked({
    renderer: {
      // A heading has the id that GitHub gives it, so the same links work in both places.
      heading({ text, tokens, depth }) {
        const slug = text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, "")
          .replaceAll(" ", "-");
        const earlier = seen.get(slug) ?? 0;
        seen.set(slug, earlier + 1);
        return `<h${depth} id="${slug}${earlier ? `-${earlier}` : ""}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        if (/^https?:/.test(href)) return `<a href="${escaped(href)}" rel="noreferrer">${text}</a>`;
        const [, name] = /^([\w-]+)\.md(#|$)/.exec(href) ?? [];
        // The site has no other files of the repository to link to.
        const isInManual = href.startsWith("#") || pages.some((page) => page.name === name);
        return isInManual ? `<a href="${escaped(href.replace(/\.md(?=#|$)/, ".html"))}">${text}</a>` : text;
      },
      image: ({ href, text }) => `<a href="${escaped(href)}"><img src="${escaped(href)}" alt="${escaped(text)}"></a>`,
      html: ({ text }) => (text.startsWith("<!--") ? "" : escaped(text)),
      // What scrolls sideways must be within the keyboard's reach.
      code: ({ text }) => `<pre tabindex="0"><code>${escaped(text)}</code></pre>\n`,
      table(token) {
        const table = Renderer.prototype.table.call(this, token).replace(/<th( [^>]*)?><\/th>/g, "<td></td>");
        return `<div class="table" tabindex="0">${table}</div>\n`;
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

/** @param {Page[]} pages */
const contents = (pages) => `# The manual

Graphloom turns a spreadsheet, a bibliography or a pile of text into a map that you can explore. If you are new to it,
begin with [a first figure](first-figure.md).

| Page | Covers |
| - | - |
${pages.map(({ name, title, covers }) => `| [${title}](${name}.md) | ${covers} |`).join("\n")}
`;

/**
 * @param {Omit<Page, "covers">} page
 * @param {string} markdown
 * @param {Page[]} pages
 * @param {Head} head
 */
function webPage(page, markdown, pages, { policy, styles, script }) {
  const links = pages.map(
    ({ name, title }) =>
      `<li><a href="${name}.html"${name === page.name ? ' aria-current="page"' : ""}>${escaped(title)}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="UTF-8">
${policy ? `<meta http-equiv="Content-Security-Policy" content="${escaped(policy)}">` : ""}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="../icon.svg" type="image/svg+xml">
<title>${escaped(page.title)} · Graphloom manual</title>
${styles.map((href) => `<link rel="stylesheet" href="${href}">`).join("\n")}
<script type="module" src="${script}"></script>
</head>
<body class="manual">
<header>
<a href="index.html"><strong>Graphloom</strong> manual</a>
<form role="search"><input type="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off"></form>
<a href="../#projects">Open Graphloom</a>
</header>
<main>
<section id="results" hidden><h1>Search</h1><p role="status"></p><ol></ol></section>
<article>
${toHtml(markdown, pages)}</article>
</main>
<nav aria-label="Pages"><ul>${links.join("")}</ul></nav>
</body>
</html>
`;
}

/**
 * Every file of the manual, by its path in the manual's folder.
 * @param {Head} head
 * @returns {Map<string, string | Buffer>}
 */
export function manualFiles(head) {
  const pages = listPages();
  /** @type {Map<string, string | Buffer>} */
  const files = new Map();
  files.set("index.html", webPage({ name: "index", title: "Contents" }, contents(pages), pages, head));
  for (const page of pages) {
    const markdown = read(page.name);
    files.set(`${page.name}.html`, webPage(page, markdown, pages, head));
    for (const [, path] of markdown.matchAll(/\]\((images\/[^)]+)\)/g)) files.set(path, readFileSync(`docs/${path}`));
  }
  return files;
}
