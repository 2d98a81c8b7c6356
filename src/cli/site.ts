// Serves the built playground. Its files are read once, at the start, so no request ever names a path on disk.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server, type ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CommandError } from "./errors.js";

interface Page {
  readonly type: string;
  readonly body: Uint8Array | string;
}

/** Pages by their addresses. */
export type Site = ReadonlyMap<string, Page>;

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".png", "image/png"],
  [".svg", "image/svg+xml"],
]);

const HEADERS = {
  "Cache-Control": "no-cache",
  "X-Content-Type-Options": "nosniff",
  // With these the page may share memory with a worker, and so interrupt a search without ending the worker.
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  // This reaches the workers, which compile ML to functions. The page has a stricter policy of its own.
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self'",
};

function* pagesIn(folder: string, address: string): Generator<[string, Page]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const type = TYPES.get(extname(entry.name));
    if (entry.isDirectory()) yield* pagesIn(path, `${address}${entry.name}/`);
    else if (entry.isFile() && type) yield [address + entry.name, { type, body: readFileSync(path) }];
  }
}

export function readSite(folder: URL): Site {
  if (!existsSync(new URL("index.html", folder))) {
    throw new CommandError("this copy of Holt was built without the playground: run `npm run build`");
  }
  return new Map(pagesIn(fileURLToPath(folder), "/"));
}

function send(response: ServerResponse, status: number, { type, body }: Page): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": type }).end(body);
}

const plain = (body: string): Page => ({ type: "text/plain; charset=utf-8", body });

export const siteServer = (site: Site): Server =>
  createServer(({ method, url = "" }, response) => {
    const [address] = url.split("?");
    const page = site.get(address.endsWith("/") ? `${address}index.html` : address);
    if (!page) send(response, 404, plain("There is no such page.\n"));
    else if (method === "GET" || method === "HEAD") send(response, 200, page);
    else send(response.setHeader("Allow", "GET, HEAD"), 405, plain("Pages can only be read.\n"));
  });
