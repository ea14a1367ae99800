// Runs the open project on newer versions of its files.
import { filesUsed } from "../../core/model/project";
import { MB } from "../../core/util/limits";
import { ownerName } from "../../core/util/sqlite-files";
import { listed } from "../../core/util/wording";
import type { NamedBlob } from "../../worker/engine.worker";
import { changeDoc, withFiles } from "./history";
import { askUser, useStore } from "./store";

const COMPARED_AT_ONCE = 4 * MB;

async function haveSameBytes(a: Blob, b: Blob): Promise<boolean> {
  if (a.size !== b.size) return false;
  for (let at = 0; at < a.size; at += COMPARED_AT_ONCE) {
    const partOf = async (blob: Blob) => new Uint8Array(await blob.slice(at, at + COMPARED_AT_ONCE).arrayBuffer());
    const [own, other] = [await partOf(a), await partOf(b)];
    if (own.some((byte, index) => byte !== other[index])) return false;
  }
  return true;
}

/** A file takes the place of the one with its name, or else of the one that it resembles. */
export function swapFiles(newer: readonly NamedBlob[]): Promise<boolean> {
  const { recipe, files } = useStore.getState().doc!;
  // The log of an older database would damage a newer one.
  const isStale = ({ name }: NamedBlob) =>
    name !== ownerName(name) && newer.some((file) => file.name === ownerName(name));
  const used = filesUsed(recipe, files).filter((file) => !isStale(file));
  const renamed = newer.filter(({ name }) => !used.some((file) => file.name === ownerName(name)));
  const kept = withFiles(
    used,
    newer.filter((file) => !renamed.includes(file)),
  );
  return changeDoc(() => ({ files: [...kept, ...renamed] }), { bound: { newerFrom: kept.length } });
}

/** For the files that came together with a project. Those that it holds already need no question. */
export async function offerNewerFiles(given: readonly NamedBlob[]): Promise<void> {
  const { recipe, files } = useStore.getState().doc!;
  const newer = [];
  for (const file of given) {
    const own = files.find(({ name }) => name === file.name);
    if (!own || !(await haveSameBytes(own.blob, file.blob))) newer.push(file);
  }
  if (newer.length === 0) return;
  const names = listed(
    newer.map(({ name }) => name),
    { most: 3 },
  );
  const choice = await askUser({
    title: `Use ${names} in this project?`,
    text: `“${recipe.title ?? "This project"}” holds its own data, which is different. If you use the new data, your model, corrections and snapshots are applied to it. You can undo that.`,
    choices: ["Keep the project’s data", "Use the new data"],
  });
  if (choice === "Use the new data") await swapFiles(newer);
}
