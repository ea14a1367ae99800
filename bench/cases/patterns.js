import { fileAt, openEngine, readTables, report, rowsOf, timed } from "../support.js";

export default async function (data) {
  const files = [fileAt(data("moma/Artists.csv"))];
  const reading = await timed(() => readTables({ files }));
  const asking = await timed(
    async ({ engine, question }) => rowsOf(await engine.report("find", engine.summary.recipe, question)),
    {
      // A fresh engine for each run, since one remembers its last answer.
      async prepare() {
        const engine = await openEngine({ files });
        const { ready } = await engine.ask("questions", engine.summary.recipe, {});
        return { engine, question: ready.find(({ title }) => title === "Who changed nationality?") };
      },
    },
  );
  report(`Who changed nationality? (${asking.result.length} rows)`, asking, "reading the file", reading);
}
