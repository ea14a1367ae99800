import { expect, test } from "vitest";
import { placeOf } from "../../../src/core/scene/frame";
import { pickSymbol } from "../../../src/core/scene/pick";
import { arrowOnRoute } from "../../../src/core/scene/route-arrows";
import { open } from "../support";

const ROUTES = "source,target\nsuva,apia\nsuva,auckland\napia,atlantis\n";
const placesOf = async (files) => (await open(files)).picture({}, { layout: "places" });
const eastward = ({ nodes }) => nodes.toSorted((a, b) => a.x - b.x).map(({ label }) => label);

test.each([
  "id,Latitude,Longitude\nsuva,-18.14,178.44\napia,-13.83,-171.76\nauckland,-36.85,174.76\natlantis,0,0",
  "id,lat,lng\nsuva,18° 8′ S,178° 26′ E\napia,13° 50′ S,171° 45′ W\nauckland,36° 51′ S,174° 45′ E\natlantis,,",
  "id,coordinates\nsuva,Point(178.44 -18.14)\napia,Point(-171.76 -13.83)\nauckland,Point(174.76 -36.85)\natlantis,",
  'id,location\nsuva,"-18.14, 178.44"\napia,"-13.83, -171.76"\nauckland,"-36.85, 174.76"\natlantis,',
])("places across the date line stand together, and what has none is counted (%#)", async (nodes) => {
  const picture = await placesOf({ "edges.csv": ROUTES, "nodes.csv": nodes });
  expect(eastward(picture)).toEqual(["auckland", "suva", "apia"]);
  expect(picture.caption).toMatch(/2 edges.* 1 node has no place/);
});

test("countries are known by name, and a route over the Pacific leaves the world at one side and returns at the other", async () => {
  const picture = await placesOf(
    "Source,Target\nUSA,Japan\nSoviet Union,Côte d'Ivoire\nBrazil,Deutschland\nFiji,India\nSamoa,Brazil\n",
  );
  expect(eastward(picture).filter((label) => !/Fiji|Samoa/.test(label))).toEqual([
    "USA",
    "Brazil",
    "Côte d'Ivoire",
    "Deutschland",
    "Soviet Union",
    "India",
    "Japan",
  ]);
  const { route } = picture.edges.find(({ source }) => picture.nodes[source].label === "USA");
  expect(route).toHaveLength(2);
});

test("people who share a name with a country have no place", async () => {
  const graph = await open("Source,Target\nJordan,Chad\nAda,Ben\nCy,Georgia\nDi,Eve\n");
  expect(await graph.ask("layouts")).toEqual(["map", "close-up", "tree"]);
  await expect(graph.checkStyle(graph.recipe, { layout: "places" })).rejects.toThrow("No node has a place");
});

const frameAt = (zoom) => ({ x: 0, y: 0, zoom, width: 1100, height: 760 });
const clickOn = (scene, node, zoom) => pickSymbol(scene, frameAt(zoom), [], placeOf(scene, frameAt(zoom), node)).node;
/** So many people in Leiden, who all write to someone in Dordrecht, who writes to someone in Lisbon. */
function crowdOf(count) {
  const names = Array.from({ length: count }, (_, at) => `p${at}`);
  return placesOf({
    "edges.csv": `source,target\n${names.map((name) => `${name},near\n`).join("")}near,far\n`,
    "nodes.csv": `id,city,lat,lng\n${names.map((name) => `${name},Leiden,52.16,4.49\n`).join("")}near,Dordrecht,51.81,4.67\nfar,Lisbon,38.7,-9.1\n`,
  });
}

test("nodes at one spot are counted, and a click chooses one only once they stand apart", async () => {
  const { scene, nodes, texts } = await crowdOf(60);
  expect(texts.map(({ text }) => text)).toEqual(["Leiden (60)"]);
  const crowd = [...nodes.keys()].filter((node) => nodes[node].label.startsWith("p"));
  expect(crowd.filter((node) => crowd.includes(clickOn(scene, node, 1)))).toEqual([]);
  expect(crowd.map((node) => clickOn(scene, node, 20))).toEqual(crowd);
});

test("the two ways of a route run apart, and each has an arrowhead that points its way", async () => {
  const { scene, nodes, edges } = await placesOf("From,To\nSpain,Poland\nPoland,Spain\nSpain,Norway\nItaly,Norway\n");
  const ways = [...edges.keys()].filter((edge) => edges[edge].bend);
  const [there, back] = ways.map((edge) => {
    const { source, target, route } = edges[edge];
    const [tip, corner, other] = arrowOnRoute(scene, frameAt(1), edge, 1);
    expect(Math.sign(2 * tip.x - corner.x - other.x)).toBe(Math.sign(nodes[target].x - nodes[source].x));
    return route[0].filter((_, at) => at % 2 === 1).reduce((sum, y, _, all) => sum + y / all.length, 0);
  });
  expect(Math.abs(there - back)).toBeGreaterThan(6);
});

test("towns are found by any of their names, and the doubtful and the unknown are listed", async () => {
  const picture = await placesOf(
    'Source,Target\nWien,Firenze\nLondon,Cambridge\nWien,Lisboa\n"Cambridge, MA",London\nLisboa,Xyzzyville\n',
  );
  expect(eastward(picture)).toEqual(["Cambridge, MA", "Lisboa", "London", "Cambridge", "Firenze", "Wien"]);
  expect(picture.notices.join(" ")).toMatch(/"Cambridge" \(Cambridge, United Kingdom\).*Not found.*"Xyzzyville"/);
});

test("people stand at their towns, and never at the towns whose names they have", async () => {
  const edges = "source,target\nFlorence,Victoria\nSofia,Charlotte\nAdelaide,Florence\n";
  expect(await (await open(edges)).ask("layouts")).not.toContain("places");
  const nodes = "name,city\nFlorence,Oslo\nVictoria,Moscow\nSofia,Dublin\nCharlotte,Warsaw\nAdelaide,Paris\n";
  const picture = await placesOf({ "edges.csv": edges, "nodes.csv": nodes });
  expect(eastward(picture)).toEqual(["Sofia", "Adelaide", "Florence", "Charlotte", "Victoria"]);
});
