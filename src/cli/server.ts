import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import sirv from "sirv";
import type { ByteSource } from "../core/util/files";
import { GIVEN_META, type Given } from "../core/util/given";

/** A page elsewhere can point its own name at this machine (DNS rebinding), but cannot change the Host header. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** Serves the built app and the given files, by their numbers, and nothing else. */
export function createAppServer(appFolder: string, files: readonly ByteSource[], wishes: Given["wishes"]): Server {
  const serveApp = sirv(appFolder, { etag: true, extensions: [] });
  const given: Given = { files: files.map(({ name }, at) => ({ name, url: `given/${at}` })), wishes };
  const page = readFileSync(join(appFolder, "index.html"), "utf8");
  const index =
    files.length > 0 ? page.replace("</head>", `<meta name="${GIVEN_META}" content="given.json" /></head>`) : page;

  const respond: RequestListener = (request, response) => {
    const send = (status: number, type: string, body: string) =>
      void response
        .writeHead(status, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-store" })
        .end(body);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    if (!LOOPBACK_HOST.test(request.headers.host ?? ""))
      return send(403, "text/plain", "Graphloom answers only to localhost.");
    if (request.method !== "GET" && request.method !== "HEAD")
      return send(405, "text/plain", "Graphloom only serves files.");

    const [path] = (request.url ?? "/").split("?");
    // The plain page is at index.html, where the service worker finds it.
    if (path === "/") return send(200, "text/html", index);
    if (path === "/given.json") return send(200, "application/json", JSON.stringify(given));
    const file = files[given.files.findIndex(({ url }) => path === `/${url}`)];
    // Nothing in the app is fetched in parts, and sirv throws on a range that runs backward.
    delete request.headers.range;
    if (!file) return serveApp(request, response, () => send(404, "text/plain", "Not found."));
    response.writeHead(200, { "Content-Type": "application/octet-stream", "Cache-Control": "no-store" });
    pipeline(file.open(), response).catch(() => response.destroy());
  };
  return createServer((request, response) => {
    try {
      respond(request, response);
    } catch {
      response.destroy();
    }
  });
}

export async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, "127.0.0.1"), "listening");
}
