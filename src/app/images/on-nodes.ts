import { useEffect, useMemo, useState } from "react";
import { MOST_THUMBNAILS, type Thumbnail } from "../../core/model/images";
import type { Scene } from "../../core/model/scene";
import { withThumbnails } from "../../core/scene/thumbnails";
import { useStore } from "../state/store";
import { useAgreedSites } from "./consent";
import { load, mayLoad, type Loaded } from "./load";

async function loadAll(scene: Scene | undefined): Promise<Map<string, Loaded>> {
  const refs = scene?.imageRefs?.slice(0, MOST_THUMBNAILS).filter((ref) => mayLoad(ref)) ?? [];
  return new Map(await Promise.all(refs.map(async (ref) => [ref.name, await load(ref)] as const)));
}

const readable = (loaded: Iterable<[string, Loaded]>) =>
  [...loaded].flatMap(([name, { thumbnail }]): [string, Thumbnail][] => (thumbnail ? [[name, thumbnail]] : []));

/** The images of a scene's nodes that can go into a figure. */
export const thumbnailsFor = async (scene: Scene | undefined) => readable(await loadAll(scene));

/** What has come of a scene's images. Those of the scene before stay until its own have come. */
export function useLoaded(scene: Scene | undefined): ReadonlyMap<string, Loaded> | undefined {
  const agreed = useAgreedSites();
  const project = useStore((state) => state.doc?.id);
  const [done, setDone] = useState<{ project?: string; loaded: Map<string, Loaded> }>();
  useEffect(() => {
    let isWanted = true;
    if (scene?.imageRefs?.length) void loadAll(scene).then((loaded) => isWanted && setDone({ project, loaded }));
    return () => void (isWanted = false);
  }, [scene, agreed, project]);
  return done?.project === project ? done?.loaded : undefined;
}

const originals = new WeakMap<Scene, Scene>();

/** The scene as the document gave it, before its images came. */
export const withoutImages = (scene: Scene): Scene => originals.get(scene) ?? scene;

function illustrate(scene: Scene, loaded: ReadonlyMap<string, Loaded>): Scene {
  const shown = withThumbnails(scene, new Map(readable(loaded)));
  originals.set(shown, scene);
  return shown;
}

export function useIllustrated(scene: Scene | undefined): Scene | undefined {
  const loaded = useLoaded(scene);
  return useMemo(() => (scene && loaded ? illustrate(scene, loaded) : scene), [scene, loaded]);
}
