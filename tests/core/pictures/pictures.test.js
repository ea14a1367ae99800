// Layouts are seeded and labels are measured from a table, so a figure is the same on every machine.
// After a change that is meant, run `npx vitest run pictures --update` and look at the files that changed.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { lazy } from "../../../src/core/util/memo";
import { clanPairs, edgeList } from "../map/clans";
import { ODD_EDGES, open, PAINTINGS, tables } from "../support";

const samples = (...names) => Object.fromEntries(names.map((name) => [name, readFileSync(`public/samples/${name}`)]));

const paintings = lazy(() => open(PAINTINGS));
const letters = lazy(() => open(samples("letters.csv", "people.csv")));
const artists = lazy(() => open(samples("artists.csv")));
const clans = lazy(() => open(edgeList(clanPairs())));
const of = (files) => () => open(files);

const MONDRIAN = { around: ["Artist:Piet Mondrian"] };
const FEW = { maxNodes: 30 };
const TWO_PERIODS = {
  ...FEW,
  years: [
    [1880, 1915],
    [1916, 1970],
  ],
};
const MAP = { layout: "map" };
const CLOSER = { x: 230, y: 370, zoom: 2, width: 500, height: 360 };
const TOWNS = {
  "edges.csv": "source,target\na,b\nb,c\nc,a\nc,d\n",
  "nodes.csv": "id,lat,lng\na,52.1,4.4\nb,52.3,4.9\nc,51.9,4.5\nd,,",
};
const OWN_PLACES = `<gexf xmlns:viz="http://gexf.net/1.3/viz"><graph><nodes>
<node id="a"><viz:position x="0" y="0"/></node><node id="b"><viz:position x="90" y="20"/></node>
<node id="c"><viz:position x="40" y="70"/></node><node id="d"><viz:position x="110" y="80"/></node></nodes>
<edges><edge source="a" target="b"/><edge source="b" target="c"/><edge source="c" target="d"/></edges></graph></gexf>`;

const PICTURES = {
  hubs: [paintings, { view: FEW }],
  star: [paintings, { view: MONDRIAN }],
  "colour-words": [paintings, { view: { ...MONDRIAN, colours: ["blue", "red", "white", "yellow"] } }],
  shared: [paintings, { view: { around: ["Artist:Pablo Picasso", "Artist:Henri Matisse"], shared: true } }],
  links: [paintings, { view: { links: { of: "Artist", drawn: true } } }],
  "by-period": [paintings, { view: TWO_PERIODS, style: { colourBy: "period" } }],
  "by-change": [paintings, { view: TWO_PERIODS, style: { colourBy: "change" } }],
  "few-labels": [paintings, { view: FEW, style: { labels: 0.2 } }],
  pinned: [paintings, { view: { ...MONDRIAN, pinned: [{ node: "Artist:Piet Mondrian", x: -300, y: 0 }] } }],
  empty: [paintings, { view: { years: [[1200, 1201]] } }],
  "colour-chart": [paintings, { request: { chart: "colours" } }],
  portrait: [paintings, { view: MONDRIAN, request: { page: "portrait", credit: "From the registry" } }],
  "clear-slide": [paintings, { view: MONDRIAN, request: { page: "slide", background: "clear", subtitle: "Words" } }],
  arrows: [letters, { view: { maxNodes: 16 } }],
  categories: [letters, { view: { maxNodes: 16 }, style: { colourBy: "religion", shapeBy: "gender" } }],
  numbers: [letters, { view: { maxNodes: 16 }, style: { colourBy: "born", sizeBy: "betweenness" } }],
  communities: [letters, { view: { maxNodes: 16 }, style: { colourBy: "community" } }],
  "edge-styles": [letters, { view: { maxNodes: 16 }, style: { edgeColourBy: "language", edgeWidthBy: "weight" } }],
  inferred: [artists, { view: { maxNodes: 24 } }],
  relations: [of(tables("connections"))],
  amounts: [of(tables("trade"))],
  "odd-labels": [of(ODD_EDGES)],
  "own-places": [of({ "g.gexf": OWN_PLACES })],
  towns: [of(TOWNS), { style: { layout: "places" } }],
  europe: [letters, { view: { maxNodes: 16 }, style: { layout: "places", colourBy: "religion" } }],
  tree: [of(samples("family.csv")), { style: { layout: "tree" } }],
  timeline: [letters, { view: { maxNodes: 10, years: [[1640, 1646]] }, style: { layout: "timeline" } }],
  flows: [of(tables("trade")), { style: { layout: "flows" } }],
  map: [clans, { style: MAP }],
  "map-filtered": [clans, { style: MAP, view: { keep: "label contains 'oak'" } }],
  "map-by-measure": [clans, { style: { ...MAP, colourBy: "degree", sizeBy: "betweenness" } }],
  "map-styled": [letters, { style: { ...MAP, shapeBy: "gender", edgeColourBy: "language" } }],
  "map-on-screen": [clans, { style: MAP, request: { onScreen: true, mapArrangement: { camera: CLOSER } } }],
  "map-of-artists": [paintings, { style: MAP }],
};

test.each(Object.entries(PICTURES))("%s", async (name, [graphOf, { view, style, request } = {}]) => {
  const { recipe, write } = await graphOf();
  const focus = { view: { ...recipe.view, ...view }, style: { ...recipe.style, ...style } };
  const [svg] = await write(focus, { format: "svg", scope: "picture", title: name, ...request });
  // The embedded font would be most of the file.
  await expect(svg.replace(/<style>.*<\/style>/, "")).toMatchFileSnapshot(`svg/${name}.svg`);
});
