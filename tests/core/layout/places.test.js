import { expect, test } from "vitest";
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
  expect(await graph.ask("layouts")).toEqual(["map", "close-up"]);
  await expect(graph.checkStyle(graph.recipe, { layout: "places" })).rejects.toThrow("No node has a place");
});
