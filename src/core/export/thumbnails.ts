// The images of a figure. The page hands over its own, made small. Otherwise the given files go in as they are.
import { LIMITS, MB } from "../util/limits";
import { counted, listed } from "../util/wording";
import { MOST_THUMBNAILS, type Thumbnail } from "../model/images";
import type { Scene } from "../model/scene";
import { withThumbnails } from "../scene/thumbnails";
import { wholeBytes } from "../read/bytes";
import { imageSize } from "../read/image-size";
import type { Context } from "../context/context";
import type { ExportRequest } from "./request";

const PIECE = 0x8000;

function thumbnailOf(bytes: Uint8Array): Thumbnail | undefined {
  const { type, width, height } = imageSize(bytes) ?? {};
  if (!width || !height) return undefined;
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE) text += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  return { href: `data:${type};base64,${btoa(text)}`, aspect: width / height };
}

export async function illustrated({ ungrouped }: Context, scene: Scene, request: ExportRequest): Promise<Scene> {
  const thumbnails = new Map(request.thumbnails);
  if (request.thumbnails) return withThumbnails(scene, thumbnails);
  const leftOut = new Map<string, string[]>();
  let room = LIMITS.embeddedImageBytes;
  for (const [at, { name, file, site, isExample }] of (scene.imageRefs ?? []).entries()) {
    if (isExample && !file) continue;
    const leave = (reason: string) => leftOut.set(reason, [...(leftOut.get(reason) ?? []), name]);
    const given = ungrouped.built.files.find((each) => each.name === file);
    if (!given) leave(site ? "Only the page loads images from other sites" : "Give the image files with the table");
    else if (at >= MOST_THUMBNAILS || given.size > room)
      leave(`A figure holds up to ${MOST_THUMBNAILS} images and ${LIMITS.embeddedImageBytes / MB} MB of them`);
    else {
      const thumbnail = thumbnailOf(await wholeBytes(given));
      if (thumbnail) thumbnails.set(name, thumbnail);
      else leave("Outside the page, only whole PNG and JPEG files go into a figure");
      room -= thumbnail ? given.size : 0;
    }
  }
  for (const [reason, names] of leftOut)
    request.onWarning?.(
      `${counted(names.length, "image is", "images are")} left out: ${listed(names, { most: 2 })}. ${reason}.`,
    );
  return withThumbnails(scene, thumbnails);
}
