// Questions about a graph that is already built.
import { join } from "node:path";
import { runGraphloom, runPeer } from "../processes.js";
import { agree, artworksIn, fileAt, openEngine, report, rowsOf, timed } from "../support.js";

const TOP_LINKS = 20;
const ROUNDS = 11;
const MORE_ROUNDS = 200;

export default async function (data, scratch) {
  const [path, exported] = [artworksIn(data, scratch), join(scratch, "graph.json")];
  const open = () => openEngine({ files: [fileAt(path)] });
  const building = await timed(open);
  const engine = building.result;
  const { recipe } = engine.summary;

  // Each run has another range, since an engine remembers its last few views.
  let first = 1900;
  const inNewRange = (span) => () => ({ ...recipe, view: { ...recipe.view, years: [[++first, first + span]] } });
  const panels = async (focus) => {
    await engine.ask("hubs", focus, { type: "Artist", limit: 6 });
    await engine.ask("links", focus, { of: "Artist", limit: 4 });
  };
  for (const span of [10, 100])
    report(
      `A new range of ${span} years, with hubs and links`,
      await timed(panels, { runs: 15, prepare: inNewRange(span) }),
      "building",
      building,
    );
  const everything = async (focus) => {
    await panels(focus);
    for (const question of ["years", "colours", "scene"]) await engine.ask(question, focus, {});
  };
  report(
    "The same, with the other panels and the picture",
    await timed(everything, { runs: 15, prepare: inNewRange(100) }),
    "building",
    building,
  );

  // A total may take a tenth of the build. Its column is read beforehand, which is part of reading the file.
  for (const rank of ["rows", "mean(Date)", "distinct(Department)"]) {
    const prepare = async () => {
      const fresh = await open();
      await fresh.built.data[0].load(["Department"]);
      await fresh.ask("hubs", recipe, { limit: 6 });
      return fresh;
    };
    const totalling = await timed((fresh) => fresh.ask("hubs", recipe, { rank, limit: 6 }), { prepare });
    report(`${rank} for every node`, totalling, "building", building);
  }

  runGraphloom("export", path, "-o", exported);
  const python = runPeer("queries.py", exported, String(TOP_LINKS)).result;
  const links = await timed(
    async (fresh) => rowsOf(await fresh.report("links", recipe, { of: "Artist", limit: TOP_LINKS })),
    { prepare: open },
  );
  report(`Top ${TOP_LINKS} artist links`, links, "SciPy's sparse product", python.links);
  const weights = new Map(python.links.result.map(([a, b, weight]) => [`${a}\t${b}`, weight]));
  const least = Math.min(...weights.values());
  // Pairs that tie for last place may be others.
  agree(
    "The links",
    links.result.filter(({ a, b, weight }) => weight !== (weights.get(`${a}\t${b}`) ?? least)),
  );

  const mostLike = (artist) => (opened) =>
    opened.ask("links", recipe, { of: "Artist", by: "likeness", key: `Artist:${artist}`, limit: TOP_LINKS });
  const havingAsked = (ask) => async () => {
    const opened = await open();
    await ask(opened);
    return opened;
  };
  const moments = {
    "as the first question": open,
    "once it is selected": havingAsked((opened) =>
      opened.ask("node", recipe, { key: "Artist:Walker Evans", limit: 10 }),
    ),
    "after another": havingAsked(mostLike("Piet Mondrian")),
  };
  for (const [when, prepare] of Object.entries(moments))
    report(
      `The ${TOP_LINKS} most like one artist, ${when}`,
      await timed(mostLike("Walker Evans"), { prepare }),
      "building",
      building,
    );

  const ranking = await timed((fresh) => fresh.report("nodes", recipe, { rank: "graphFramesRank", limit: 20 }), {
    prepare: open,
  });
  const metrics = runPeer("page-rank.js", exported, String(ROUNDS), String(MORE_ROUNDS)).result;
  const perRound = ({ ms }) => ({ ms: ms / ROUNDS });
  report("PageRank per round, set-up included", perRound(ranking), "graphology-metrics", perRound(metrics));
  const after = async (rounds, limit) =>
    rowsOf(await engine.report("nodes", recipe, { rank: "graphFramesRank", rounds, limit }));
  const [long, short] = [await timed(() => after(MORE_ROUNDS + 1, 1)), await timed(() => after(1, 1))];
  const bareRound = { ms: (long.ms - short.ms) / MORE_ROUNDS };
  report("PageRank per round, set-up aside", bareRound, "graphology-metrics", { ms: metrics.bareRound });
  report(`PageRank, ${ROUNDS} rounds`, ranking, "igraph, to convergence", python.ranks);
  const keyed = async (rounds) =>
    (await after(rounds)).map(({ type, label, rank }) => ({ key: `${type}:${label}`, rank }));
  const hubs = await keyed(ROUNDS);
  const isOff =
    (ranks, tolerance) =>
    ({ key, rank }) =>
      !(Math.abs((ranks[key] * hubs.length) / rank - 1) < tolerance);
  agree("All ranks and those of graphology-metrics", hubs.filter(isOff(metrics.ranks, 1e-6)));
  const converged = await keyed(MORE_ROUNDS);
  agree(`All ranks after ${MORE_ROUNDS} rounds and igraph's`, converged.filter(isOff(python.ranks.result, 1e-6)));
}
