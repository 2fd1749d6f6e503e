import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import * as z from "zod/mini";
import { InputError } from "../engine/errors";
import { field, numberField } from "../engine/settings/fields";
import type { SettingsOf } from "../engine/settings/parse";

/** The built page, seen from build/cli/main.js. */
export const SITE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../../dist", import.meta.url));

const USUAL_PORT = 4173;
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
    help: "The port to listen on.",
    absent: `${USUAL_PORT}, or any free one`,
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
};

async function respond(base: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
    const file = join(SITE_FOLDER, path.slice(base.length) || "index.html");
    if (!path.startsWith(base) || !file.startsWith(SITE_FOLDER + sep)) throw new Error("Outside the site.");
    const body = await readFile(file);
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body);
  } catch {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
  }
}

export async function serve({ port, base }: SettingsOf<typeof serveFields>): Promise<void> {
  const server = createServer((request, response) => void respond(base, request, response));
  const listensOn = (candidate: number): Promise<boolean> =>
    new Promise((resolve) =>
      server.once("error", () => resolve(false)).listen(candidate, "127.0.0.1", () => resolve(true)),
    );
  if (!(await listensOn(port ?? USUAL_PORT)) && (port !== undefined || !(await listensOn(0)))) {
    throw new InputError(`Port ${port ?? USUAL_PORT} is not free. Choose another with --port.`);
  }
  console.log(`Spillscope is at http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`);
}
