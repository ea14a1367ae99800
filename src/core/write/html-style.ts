import { PAPER } from "../model/style";

/** An exported page's look. Until its script has run, as in a mail preview, the controls are hidden. The list serves the keyboard. */
export const PAGE_STYLE = `
*{box-sizing:border-box}
body{display:grid;grid-template:"header aside" auto "main aside" minmax(0,1fr)/minmax(0,1fr) auto;
height:100dvh;margin:0;background:${PAPER.background};color:${PAPER.ink};font:13px/1.45 Inter,system-ui,sans-serif;overflow-wrap:anywhere}
h1,h2,p,ul{margin:0;padding:0;list-style:none}
h1{font-size:20px}h2{font-size:15px;outline:0}h1,h2{font-weight:600}
p,small{color:${PAPER.muted};font-size:12px}
header{padding:12px 20px}
main{grid-area:main}
button,input{color:inherit;font:inherit}
input,#back{min-width:30px;min-height:30px;padding:0 10px;border:1px solid #cfcbc1;border-radius:6px;background:#fff}
button{cursor:pointer}
aside{grid-area:aside;display:flex;flex-direction:column;gap:6px;width:280px;min-height:0;padding:14px 16px 0;border-left:1px solid #e8e5de;background:#fff}
#list{margin:0 -6px;overflow-y:auto}
#list button{display:flex;justify-content:space-between;gap:10px;width:100%;padding:4px 6px;border:0;border-radius:4px;background:none;text-align:left;outline-offset:-2px}
#list button:hover{background:#f3f1ec}
#list small{flex:none;max-width:55%}
body:not(.told) .node-targets,body:not(.live) aside,body.told :is(aside,header){display:none}
@media(width<720px){body{grid-template:"header" auto "main" 80dvh "aside" auto/minmax(0,1fr);height:auto}
body.told{grid-template:"main" minmax(0,1fr)/minmax(0,1fr);height:100dvh}
aside{width:auto;max-height:60dvh;border:0}}
`;
