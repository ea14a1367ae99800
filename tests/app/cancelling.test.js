import { waitFor, within } from "@testing-library/dom";
import { afterEach, expect, test, vi } from "vitest";
import { PANELS } from "../../src/core/questions";
import { openPage, PAINTINGS, textsIn } from "./page.js";
import { traffic } from "./platform.js";

afterEach(() => vi.restoreAllMocks());

/** Makes a question go on until it is stopped. */
function makeEndless(question) {
  let running = 0;
  const work = {
    get isRunning() {
      return running > 0;
    },
  };
  function* steps() {
    for (;;) yield 0.5;
  }
  work.spy = vi.spyOn(PANELS[question], "answer").mockImplementation((context, { signal }) => {
    running++;
    return context.inSlices("Going on", steps(), signal).finally(() => running--);
  });
  return work;
}

const rankBy = (page, order) => page.user.selectOptions(page.get("combobox", "Rank links by"), order);
const cancelButton = (page) => within(page.element.querySelector(".messages")).findByText("Cancel");
const linksOf = (page) => textsIn(page.panel("Links"), "listitem");

test("a slow panel lets the details through, stops on Cancel, and can be tried again", async () => {
  const page = await openPage(PAINTINGS);
  const lists = page.recipe.lists;
  const work = makeEndless("links");
  await rankBy(page, "likeness");
  await cancelButton(page);
  expect(page.notice).toBe("Going on…");
  page.store.setState({ selection: { kind: "node", key: "Artist:Pablo Picasso" } });
  await waitFor(() => expect(page.details).toHaveTextContent("Source rows"));
  // The panel follows the selection, and is as slow again.
  await waitFor(() => expect([work.isRunning, page.notice]).toEqual([true, "Going on…"]));

  await page.click(await cancelButton(page));
  expect([work.isRunning, page.notice, linksOf(page), page.recipe.lists]).toEqual([false, "", [], lists]);
  work.spy.mockRestore();
  await page.click("Try again");
  expect(linksOf(page)).toHaveLength(4);
});

test("a newer question stops the one that it replaces", async () => {
  const page = await openPage(PAINTINGS);
  const work = makeEndless("links");
  await rankBy(page, "likeness");
  await waitFor(() => expect(work.isRunning).toBe(true));
  work.spy.mockRestore();
  await page.choose("Rank links by", "Most overlap");
  expect([work.isRunning, linksOf(page).length]).toEqual([false, 4]);
});

test("Cancel takes back the change that made the picture slow", async () => {
  const page = await openPage(PAINTINGS);
  const work = makeEndless("scene");
  await page.user.click(page.button("Show as graph"));
  const cancel = await cancelButton(page);
  work.spy.mockRestore();
  await page.click(cancel);
  expect([work.isRunning, page.recipe.view.links?.drawn]).toEqual([false, undefined]);
});

test("a worker that does not heed Cancel is replaced", async () => {
  const page = await openPage(PAINTINGS);
  const { engine } = page.store.getState();
  const answer = vi.spyOn(PANELS.links, "answer").mockReturnValue(new Promise(() => {}));
  await rankBy(page, "likeness");
  const cancel = await cancelButton(page);
  expect(page.notice).toBe("Working out the answer…");
  traffic.held = new Promise(() => {});
  await page.user.click(cancel);
  traffic.held = undefined;
  await page.settled();
  expect(page.store.getState().engine.host).not.toBe(engine.host);
  expect(answer).toHaveBeenCalledOnce();
  expect(page.panel("Links")).toHaveTextContent("Try again");
  expect(page.node("Pablo Picasso", "Artist")).not.toBeNull();
});
