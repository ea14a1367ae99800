import { useEffect, useState } from "react";
import { isClutter } from "../../core/util/clutter";
import type { NamedBlob } from "../../worker/engine.worker";
import { openUrl } from "../state/fetching";
import { openFiles } from "../state/opening";

export const namedBlobs = (files: Iterable<File>): NamedBlob[] =>
  Array.from(files, (file) => ({ name: file.name, blob: file }));

export const isTyping = ({ target }: Event): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && !["checkbox", "radio", "color"].includes(target.type));

const byName = (a: NamedBlob, b: NamedBlob) => (a.name < b.name ? -1 : 1);

/** Asks for a folder, such as a Spark job's output, and opens the files under it. */
export function pickFolder(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true });
  input.onchange = () => {
    const files = Array.from(input.files!, (blob) => ({ name: blob.webkitRelativePath, blob }));
    void openFiles(files.filter(({ name }) => !name.split("/").slice(1).some(isClutter)).sort(byName));
  };
  input.click();
}

/** The files in a dropped folder. */
async function filesUnder(entry: FileSystemEntry): Promise<NamedBlob[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return found.sort(byName);
    for (const child of some) if (!isClutter(child.name)) found.push(...(await filesUnder(child)));
  }
}

/** Opens what was dropped or pasted, if it is files, an address or a table. Returns whether it was. */
function take(data: DataTransfer, isPaste: boolean): boolean {
  const text = data.getData("text/plain");
  const isTable = /\S[^]*[\r\n][^]*\S/.test(text) || /^\s*[[{]/.test(text);
  const entries = Array.from(data.items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  // A spreadsheet puts a picture of the copied cells beside their text.
  if (isTable && (data.files.length === 0 || (isPaste && data.files[0].type.startsWith("image/")))) {
    void openFiles([{ name: "Pasted table", blob: new Blob([text]) }]);
  } else if (entries.some((entry) => entry.isDirectory)) {
    void openFiles(Promise.all(entries.map(filesUnder)).then((lists) => lists.flat()));
  } else if (data.files.length > 0) {
    void openFiles(namedBlobs(data.files));
  } else if (/^https?:\/\/\S+$/.test(text.trim())) {
    void openUrl(text);
  } else {
    return false;
  }
  return true;
}

/** Takes drops and pastes anywhere on the page. Returns whether files are being held over it. */
export function useIntake(): boolean {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    const on = <Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => void) =>
      window.addEventListener(name, listener, { signal: controller.signal });
    const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
    // Text or a link dragged within the page is not meant to be opened.
    let isFromPage = false;
    on("dragstart", () => (isFromPage = true));
    on("dragend", () => (isFromPage = false));
    on("dragenter", (event) => hasFiles(event) && setDepth((held) => held + 1));
    on("dragleave", (event) => hasFiles(event) && setDepth((held) => Math.max(0, held - 1)));
    on("dragover", (event) => isFromPage || event.preventDefault());
    on("drop", (event) => {
      setDepth(0);
      if (isFromPage || (isTyping(event) && !hasFiles(event))) return;
      event.preventDefault();
      take(event.dataTransfer!, false);
    });
    on(
      "paste",
      (event) => !isTyping(event) && event.clipboardData && take(event.clipboardData, true) && event.preventDefault(),
    );
    return () => controller.abort();
  }, []);
  return depth > 0;
}
