import { MOST_THUMBNAILS } from "../../core/model/images";
import { counted } from "../../core/util/wording";
import { useDrawing } from "../canvas/drawing";
import { WholeTitles } from "../connect/WholeTitles";
import { changeStyle } from "../state/history";
import { useRecipe, useStore } from "../state/store";
import { Check } from "../ui/Check";
import { useAgreedSites } from "./consent";
import { mayLoad } from "./load";
import { useLoaded } from "./on-nodes";
import { Sites } from "./Sites";

/** Says which of the picture's images are not on their nodes, and why. */
export function ImagesLeftOut() {
  const scene = useDrawing((state) => state.scene);
  const [loaded, agreed] = [useLoaded(scene), useAgreedSites()];
  const refs = scene?.imageRefs ?? [];
  const reasons = refs.map((ref, at) => {
    const { thumbnail, address } = loaded?.get(ref.name) ?? {};
    if (at >= MOST_THUMBNAILS) return `A picture holds up to ${MOST_THUMBNAILS}.`;
    if (!mayLoad(ref, agreed)) return ref.site ? "You have not agreed to the site." : "Drop the files on the page.";
    if (thumbnail || !loaded?.has(ref.name)) return undefined;
    return address
      ? "The site lets its images be shown in the details, but not on nodes or in a figure. Download them, and drop them on the page."
      : "The file or the address gives no image that this browser can show.";
  });
  return [...new Set(reasons)].map(
    (reason) =>
      reason && (
        <p key={reason} className="small muted" role="status">
          {counted(reasons.filter((each) => each === reason).length, "image is", "images are")} left out. {reason}
        </p>
      ),
  );
}

/** Present only where the picture's nodes have images. */
export function NodeImages() {
  const refs = useDrawing((state) => state.scene?.imageRefs);
  const { hideImages } = useRecipe().style;
  const isConnecting = useStore((state) => state.isConnecting);
  if (!refs?.length && !hideImages) return null;
  return (
    <section className="section" aria-label="Images">
      <Check isOn={!hideImages} onChange={(isOn) => changeStyle({ hideImages: isOn ? undefined : true })}>
        Show images on nodes
      </Check>
      <Sites refs={refs ?? []} />
      <ImagesLeftOut />
      {refs?.at(0)?.isExample && !isConnecting && <WholeTitles />}
    </section>
  );
}
