// Opens files that must be fetched first: from an address, the samples, or those that the command serves.
import { InputError } from "../../core/util/errors";
import { chunksOf, type OnProgress } from "../../core/util/files";
import { GIVEN_META, type Given } from "../../core/util/given";
import type { NamedBlob } from "../../worker/engine.worker";
import { open } from "./opening";

async function download(url: URL, name: string, onProgress: OnProgress, signal: AbortSignal): Promise<NamedBlob> {
  const chunks: BlobPart[] = [];
  let status: number;
  try {
    const response = await fetch(url, { signal, credentials: "same-origin", referrerPolicy: "no-referrer" });
    const size = Number(response.headers.get("Content-Length"));
    let done = 0;
    for await (const chunk of response.ok && response.body ? chunksOf(response.body) : []) {
      chunks.push(chunk as BlobPart);
      done += chunk.length;
      onProgress({ stage: `Fetching ${name}`, fraction: done <= size ? done / size : undefined });
    }
    if (response.ok) return { name, blob: new Blob(chunks) };
    status = response.status;
  } catch {
    throw new InputError(
      `${url.href} could not be fetched. The site may be down, or may not let other pages read its files. Download the file, and drop it here.`,
    );
  }
  throw new InputError(
    `${url.href} answered with error ${status}${status === 404 ? " (not found)" : ""}. Check the address.`,
  );
}

function addressOf(typed: string): URL {
  const text = typed.trim().replace(/^(?=[\w-]+(\.[\w-]+)+\/)/, "https://");
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InputError(`"${typed}" is not a web address. It should start with https://.`);
  // GitHub's page about a file is not the file.
  const [, repository, path] = /^https:\/\/github\.com\/([^/]+\/[^/]+)\/(?:blob|raw)\/([^?#]+)/.exec(url.href) ?? [];
  return path ? new URL(`https://raw.githubusercontent.com/${repository}/${path}`) : url;
}

function nameOf(url: URL): string {
  const last = url.pathname.split("/").findLast(Boolean) ?? url.hostname;
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

export const openUrl = (typed: string) =>
  open("Fetching", async (onProgress, signal) => {
    const url = addressOf(typed);
    return { files: [await download(url, nameOf(url), onProgress, signal)] };
  });

const downloadAll = (files: Given["files"], onProgress: OnProgress, signal: AbortSignal) =>
  Promise.all(files.map(({ name, url }) => download(new URL(url, document.baseURI), name, onProgress, signal)));

export const openSample = ({ title, files }: { title: string; files: string[] }) =>
  open("Opening the sample", async (onProgress, signal) => ({
    title,
    files: await downloadAll(
      files.map((name) => ({ name, url: `samples/${name}` })),
      onProgress,
      signal,
    ),
  }));

/** Opens the files that the `graphloom` command was given, if that is what serves this page. */
export function openGiven(): void {
  const address = document.querySelector<HTMLMetaElement>(`meta[name="${GIVEN_META}"]`)?.content;
  if (!address) return;
  void open("Opening", async (onProgress, signal) => {
    const { files, wishes } = (await (await fetch(address, { signal })).json()) as Given;
    return { files: await downloadAll(files, onProgress, signal), wishes };
  });
}
