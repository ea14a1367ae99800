const KEEP_URL_MS = 60_000;

/** Hands a file to the user, named after a title. */
export function download(blob: Blob, title: string | undefined, extension: string): void {
  const words = title?.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? ["graph"];
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: `${words.join("-")}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
