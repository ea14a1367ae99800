import type { ImageRef } from "../../core/model/images";
import { unique } from "../../core/util/arrays";
import { layOutAgain } from "../canvas/arranging";
import { useDrawing } from "../canvas/drawing";
import { useStore } from "../state/store";
import { Check } from "../ui/Check";
import { useLimit } from "../ui/use-limit";
import { agreeTo, useAgreedSites } from "./consent";

/** The nodes were placed as dots, so they are placed again with room for their images, unless the user has placed any. */
function choose(site: string, isAgreed: boolean): void {
  agreeTo(site, isAgreed);
  const { scene } = useDrawing.getState();
  const isFree = scene?.free && !scene.free.coordinates && useStore.getState().doc!.recipe.view.pinned.length === 0;
  if (isAgreed && isFree && scene.imageRefs?.some((ref) => ref.site === site)) layOutAgain();
}

/** A checkbox for each site that some images are on. */
export function Sites({ refs }: { refs: readonly ImageRef[] }) {
  const agreed = useAgreedSites((state) => state.sites);
  const [limit, moreLinks] = useLimit(4, 20);
  const sites = unique(refs.flatMap(({ site }) => site ?? []));
  return (
    <>
      {sites.slice(0, limit).map((site) => (
        <Check key={site} isOn={agreed.includes(site)} onChange={(isOn) => choose(site, isOn)}>
          Load images from {site.replace("https://", "")}
        </Check>
      ))}
      {moreLinks(sites.length > limit)}
      {sites.some((site) => !agreed.includes(site)) && (
        <p className="small muted">A site learns your internet address, and which of its images you look at.</p>
      )}
    </>
  );
}
