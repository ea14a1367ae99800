// Snapshots as the steps of one page. Each is a whole exported page in a frame, so that any kind of picture can be a step.
import { PAPER } from "../model/style";
import type { Heading } from "./figure";
import { embeddedFonts } from "./fonts";
import { documentOf, headingOf } from "./html";
import { element, escapeXml } from "./xml";

export interface StoryStep {
  name: string;
  caption: string;
  page: string;
}

/** Until its script has run, the steps stand one below the other. */
const STYLE = `
*{box-sizing:border-box}
body{margin:0;background:${PAPER.background};color:${PAPER.ink};font:15px/1.5 Inter,system-ui,sans-serif;overflow-wrap:anywhere}
h1,h2,p{margin:0}h1{font-size:15px}h2{font-size:22px;line-height:1.25;outline:0}h1,h2{font-weight:600}
header{display:flex;flex-wrap:wrap;align-items:center;gap:6px 14px;padding:10px 20px;border-bottom:1px solid #e8e5de}
header p,output{color:${PAPER.muted};font-size:12px}
nav{display:none;align-items:center;gap:6px;margin-left:auto}
button{min-height:32px;padding:0 12px;border:1px solid #cfcbc1;border-radius:6px;background:#fff;color:inherit;font:inherit;font-size:13px;cursor:pointer}
button[aria-disabled=true]{opacity:.4;cursor:default}
#next{border-color:${PAPER.ink};background:${PAPER.ink};color:#fff}
section{display:grid;grid-template:minmax(0,1fr)/auto minmax(0,1fr);height:90dvh}
section>div{width:300px;padding:24px 20px;overflow-y:auto}
section p{margin-top:10px;white-space:pre-line}
iframe{grid-column:-2;width:100%;height:100%;border:0}
.live{display:grid;grid-template:auto minmax(0,1fr)/minmax(0,1fr);height:100dvh}
.live nav{display:flex}.live section{height:100%}
section[hidden],.exploring section>div{display:none}
@media(width<720px){section{grid-template:auto minmax(0,1fr)/minmax(0,1fr)}section>div{width:auto;max-height:30dvh;padding:12px 20px}iframe{grid-row:2}}
`;

export async function writeStory({ title, subtitle, credit }: Heading, steps: readonly StoryStep[]): Promise<string> {
  const { default: script } = await import("virtual:script/story");
  const sections = steps.map(({ name, caption, page }) => {
    const words = `<div><h2 tabindex="-1">${escapeXml(name)}</h2><p>${escapeXml(caption)}</p></div>`;
    return `<section>${words}${element("iframe", { title: name, srcdoc: page }, "")}</section>`;
  });
  const about = [subtitle, credit].filter(Boolean).join(" · ");
  const header = `<header>${headingOf(title)}<p>${escapeXml(about)}</p><nav aria-label="Story"><output id="place"></output><button id="previous">Back</button><button id="next">Next</button><button id="explore"></button></nav></header>`;
  const fonts = await embeddedFonts(header + steps.map(({ name, caption }) => name + caption).join());
  return documentOf(title, fonts + STYLE, `${header}\n<main>${sections.join("\n")}</main>`, script);
}
