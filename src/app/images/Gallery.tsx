import { useEffect, useState } from "react";
import type { ImageRef } from "../../core/model/images";
import { counted } from "../../core/util/wording";
import { select } from "../state/store";
import { useAnswer } from "../state/use-answer";
import { useLimit } from "../ui/use-limit";
import { useAgreedSites } from "./consent";
import { load, mayLoad, type Loaded } from "./load";
import { Sites } from "./Sites";
import "./images.css";

function Picture({ name, file, site, title }: ImageRef & { title: string }) {
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    let isWanted = true;
    void load({ name, file, site }).then((image) => isWanted && setLoaded(image));
    return () => void (isWanted = false);
  }, [name, file, site]);
  const src = loaded?.thumbnail?.href ?? loaded?.address;
  if (!src) return <span className="picture small muted">{loaded ? "No image" : "Loading…"}</span>;
  return (
    <>
      <img className="picture" src={src} alt={title} referrerPolicy="no-referrer" />
      {loaded?.address && <span className="small muted">Its site keeps it out of figures.</span>}
    </>
  );
}

/** The images of the selected nodes, and of the rows behind them. */
export function Gallery({ keys }: { keys: readonly string[] }) {
  const [limit, moreLinks] = useLimit(9, 30);
  const agreed = useAgreedSites();
  const found = useAnswer("gallery", { keys: [...keys], limit: limit + 1 }) ?? [];
  const images = found.slice(0, limit);
  const absent = images.filter(({ file, site }) => !file && !site).length;
  if (images.length === 0) return null;
  return (
    <>
      <ul className="gallery" aria-label="Gallery">
        {images
          .filter((image) => mayLoad(image, agreed))
          .map(({ key, ...image }) => {
            const isOwn = keys.length === 1 && key === keys[0];
            return (
              <li key={image.name} className={isOwn ? "own" : undefined}>
                <Picture {...image} />
                {isOwn ? null : key ? (
                  <button className="link small" onClick={() => select({ kind: "node", key })}>
                    {image.title}
                  </button>
                ) : (
                  <span className="small">{image.title}</span>
                )}
              </li>
            );
          })}
      </ul>
      {moreLinks(found.length > limit && images.some((image) => mayLoad(image, agreed)))}
      {absent > 0 && (
        <p className="small muted">
          {counted(absent, "image is", "images are")} named, but not here. Drop the files on the page.
        </p>
      )}
      <Sites refs={images} />
    </>
  );
}
