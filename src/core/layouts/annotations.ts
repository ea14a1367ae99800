// The labels and notes that the user chose for single nodes. They hold in every layout.
import { counted } from "../util/wording";
import { NOTE } from "../model/attribute";
import { styleAt, styled, type Scene } from "../model/scene";
import { NOTE_CARD } from "../scene/notes";
import { textWidth, wrapText } from "../text/measure";
import { nodeWithKey } from "../query/lookup";
import type { Context, Focus } from "../context/context";

function wrapNote(note: string) {
  const { size, width } = NOTE_CARD;
  const room = Math.max(width, Math.sqrt(3 * size * textWidth(note, size)));
  // Scripts that have no spaces, and long addresses, can be broken anywhere.
  const broken = (word: string) => (textWidth(word, size) > room ? word.replace(/.{14}(?=.)/gu, "$& ") : word);
  const lines = note.split(/\s*\n\s*/).flatMap((line) => wrapText(line.replace(/\S+/g, broken), room, size));
  return { text: lines.join("\n"), width: Math.max(...lines.map((line) => textWidth(line, size))) };
}

async function notesOf({ registry, preparer, graph }: Context, { view, style }: Focus): Promise<Map<string, string>> {
  const attribute = style.pinnedNotes?.length && (await registry.find("node", NOTE, preparer.scopeOf(view)));
  const notes = new Map<string, string>();
  if (!attribute) return notes;
  for (const key of style.pinnedNotes!) {
    const node = nodeWithKey(graph, key);
    const text = node === undefined ? "" : attribute.valuesAt(node).join("\n").trim();
    if (text !== "") notes.set(key, text);
  }
  return notes;
}

export async function annotated(scene: Scene, context: Context, focus: Focus): Promise<Scene> {
  const [{ nodes }, texts] = [scene, await notesOf(context, focus)];
  const [always, never] = [
    new Set([...(focus.style.labelled ?? []), ...texts.keys()]),
    new Set(focus.style.unlabelled),
  ];
  if (always.size + never.size === 0) return scene;
  const wanted = nodes.key.flatMap((key, at) => (always.has(key) && !styleAt(nodes, at).isDimmed ? at : []));
  // A node may stand in a picture twice, and its note is drawn once.
  const notes = wanted.flatMap((node) => {
    const text = texts.get(nodes.key[node]);
    texts.delete(nodes.key[node]);
    return text === undefined ? [] : { node, ...wrapNote(text) };
  });
  const isNever = (at: number) => never.has(nodes.key[at]);
  const styles = styled(
    nodes.key.length,
    (at) => ({ ...styleAt(nodes, at), ...(isNever(at) && { isUnlabelled: true }) }),
    (at) => 2 * nodes.style[at] + Number(isNever(at)),
  );
  const absent = texts.size > 0 ? [{ text: `${counted(texts.size, "pinned note")} not drawn`, isMinor: true }] : [];
  return {
    ...scene,
    nodes: { ...nodes, ...styles },
    labelled: wanted.filter((at) => !isNever(at)),
    notes,
    status: [...scene.status, ...absent],
  };
}
