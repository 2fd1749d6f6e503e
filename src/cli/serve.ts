import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import * as z from "zod/mini";
import { InputError } from "../engine/errors";
import { field, numberField, switchField } from "../engine/settings/fields";
import type { SettingsOf } from "../engine/settings/parse";
import { PUBLISHED_FILE } from "../study/study-file";
import { PRICES_ROUTE } from "../study/tickers/order";
import { baseUrlField, baseUrlFrom } from "./prices/base-url";

/** The built page, seen from build/cli/main.js. */
export const SITE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../../dist", import.meta.url));

const USUAL_PORT = 4173;
const PORTS_TRIED = 20;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
};

export const serveFields = {
  port: numberField({
    label: "Port",
    help: "The port to listen on. The browser saves studies apart for each port.",
    absent: `${USUAL_PORT}, or the next free one, with a warning`,
    min: 0,
    max: 65_535,
    whole: true,
  }),
  base: field(
    z.string().check(z.regex(/^\/([\w.-]+\/)*$/)),
    (text) => text,
    { label: "Base", help: "The path under which the page is served.", default: "/" },
    { control: { kind: "text" }, expects: "a path that starts and ends with /" },
  ),
  plain: switchField({ label: "Plain", help: "Leaves out the study that was built in from public/, as tests need." }),
  baseUrl: baseUrlField,
};

type Settings = SettingsOf<typeof serveFields>;

async function respond(
  { base, plain, baseUrl }: Settings,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  try {
    const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
    if (path === base + PRICES_ROUTE) return (await import("./prices/route")).answerPrices(request, response, baseUrl);
    const file = join(SITE_FOLDER, path.slice(base.length) || "index.html");
    if (!path.startsWith(base) || !file.startsWith(SITE_FOLDER + sep)) throw new Error("Outside the site.");
    const body = plain && path === base + PUBLISHED_FILE ? "null" : await readFile(file);
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body);
  } catch {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
  }
}

/** The first free one of `count` ports from `first` on. In order, so that the same one is found next time. */
export async function listenFrom(server: Server, first: number, count: number): Promise<number | undefined> {
  for (let port = first; port < first + count; port++) {
    const listens = await once(server.listen(port, "127.0.0.1"), "listening").then(
      () => true,
      () => false,
    );
    if (listens) return (server.address() as AddressInfo).port;
  }
  return undefined;
}

export async function serve(given: Settings): Promise<void> {
  const settings = { ...given, baseUrl: baseUrlFrom(given.baseUrl) };
  const server = createServer((request, response) => void respond(settings, request, response));
  const wanted = given.port ?? USUAL_PORT;
  const port = await listenFrom(server, wanted, given.port === undefined ? PORTS_TRIED : 1);
  if (port === undefined) throw new InputError(`Port ${wanted} is not free. Choose another with --port.`);
  if (wanted !== 0 && port !== wanted)
    console.error(
      `Warning: Port ${wanted} is taken, perhaps by another Spillscope. The browser saves studies apart for each port, ` +
        `so those saved at ${wanted} will not show at ${port}. They are not lost: free that port and start again.`,
    );
  console.log(`Spillscope is at http://127.0.0.1:${port}${given.base}`);
}
