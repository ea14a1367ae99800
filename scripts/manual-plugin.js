import { readFileSync } from "node:fs";
import { manualFiles } from "./manual-pages.js";

const [SCRIPT, STYLE] = ["src/manual/main.ts", "src/manual/manual.css"];

/**
 * Adds the manual to the site, in the folder `manual`.
 * @param {string} policy The content security policy.
 * @returns {import("vite").Plugin[]}
 */
export function manualPlugin(policy) {
  let script = "";
  return [
    {
      name: "manual",
      apply: "build",
      buildStart() {
        script = this.emitFile({ type: "chunk", id: SCRIPT, name: "manual" });
      },
      generateBundle: {
        order: "post",
        handler(_, output) {
          // The first page's style sheets give the manual its font and its colours.
          const page = /** @type {import("vite").Rolldown.OutputAsset} */ (output["index.html"]);
          const shared = String(page.source).match(/assets\/[^"]+\.css/g) ?? [];
          const own = this.emitFile({ type: "asset", name: "manual.css", source: readFileSync(STYLE) });
          const styles = [...shared, this.getFileName(own)].map((path) => `../${path}`);
          for (const [path, source] of manualFiles({ policy, styles, script: `../${this.getFileName(script)}` }))
            this.emitFile({ type: "asset", fileName: `manual/${path}`, source });
        },
      },
    },
    {
      name: "manual-in-development",
      configureServer({ middlewares }) {
        const styles = ["/src/app/ui/base.css", "/src/app/ui/controls.css", `/${STYLE}`];
        middlewares.use("/manual", ({ url = "" }, response, next) => {
          const file = manualFiles({ styles, script: `/${SCRIPT}` }).get(url.slice(1).split("?")[0]);
          if (file) response.end(file);
          else next();
        });
      },
    },
  ];
}
