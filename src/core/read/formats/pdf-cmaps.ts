// Adobe's character maps, which a PDF in a standard Chinese, Japanese or Korean encoding names but does not carry.
import { InputError } from "../../util/errors";
import { bytesOfDataUrl } from "../../util/files";

/** Options by which PDF.js loads the maps only when a font names one. */
export function characterMaps(file: string) {
  let hasFailed = false;
  const load = () => import("virtual:cmaps").catch(() => void (hasFailed = true));

  class BinaryDataFactory {
    async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
      const maps = kind === "cMapUrl" ? await load() : undefined;
      const found = maps?.default.files.find(([name]) => name === filename);
      if (!found) throw new Error(`${filename} is not bundled`);
      return bytesOfDataUrl(found[1]);
    }
  }

  return {
    options: { BinaryDataFactory, useWorkerFetch: false, cMapPacked: true },
    /** PDF.js silently leaves out the text of a font whose map did not load. */
    checkLoaded(): void {
      if (hasFailed)
        throw new InputError(
          `${file} needs Graphloom's maps of Chinese, Japanese and Korean characters, which could not be loaded. ` +
            "Check the connection, and open it again.",
        );
    },
  };
}
