import type { IncomingMessage, ServerResponse } from "node:http";
import { writeStudyFile } from "../../engine/data/study-file";
import { InputError, messageOf } from "../../engine/errors";
import { parsedJson } from "../../engine/import/replies/vendor-words";
import { PRICE_SOURCES, type PriceSource } from "../../study/study";
import { requireOrder, type Order, type RouteLine } from "../../study/tickers/order";
import { keyOf } from "./sources";
import { supply } from "./supply";

const LONGEST_ORDER = 100_000;
const HEADERS = {
  "content-type": "application/x-ndjson",
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
};

/** Another site can make a browser send requests here, or point a name of its own at this machine. Neither passes. */
function isFromOwnPage({ method, headers, socket }: IncomingMessage): boolean {
  const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  const isOwnOrigin = headers.origin === `http://${headers.host}` || (method === "GET" && headers.origin === undefined);
  return (
    hosts.includes(headers.host ?? "") && isOwnOrigin && (headers["sec-fetch-site"] ?? "same-origin") === "same-origin"
  );
}

async function orderIn(request: IncomingMessage): Promise<Order> {
  if (request.method !== "POST" || !request.headers["content-type"]?.startsWith("application/json"))
    throw new InputError("Post a source and tickers as JSON.");
  let text = "";
  for await (const part of request.setEncoding("utf8")) if (text.length <= LONGEST_ORDER) text += part;
  return requireOrder(text.length <= LONGEST_ORDER ? parsedJson(text) : undefined);
}

/** Orders wait their turn, so that two tabs go no faster than one. */
let queue: Promise<unknown> = Promise.resolve();

/** Fetches prices for the page, which browsers do not let it do itself. */
export async function answerPrices(
  request: IncomingMessage,
  response: ServerResponse,
  baseUrl: string | undefined,
): Promise<void> {
  const line = (content: RouteLine): string => `${JSON.stringify(content)}\n`;
  if (!isFromOwnPage(request))
    return void response.writeHead(403, HEADERS).end(line({ fault: "This answers only Spillscope's own page." }));
  if (request.method === "GET") {
    const lacksKey = (Object.keys(PRICE_SOURCES) as PriceSource[]).filter((source) => keyOf(source) === undefined);
    return void response.writeHead(200, HEADERS).end(JSON.stringify({ lacksKey }));
  }
  const leaving = new AbortController();
  response.on("close", () => leaving.abort());
  try {
    const order = await orderIn(request);
    const tell = (doing: string, share?: number): void => void response.write(line({ doing, share }));
    response.writeHead(200, HEADERS);
    const turn = queue.then(() => supply(order, { baseUrl, signal: leaving.signal, tell }));
    queue = turn.catch(() => undefined);
    const { data, ...rest } = await turn;
    response.end(line({ ...rest, file: data && writeStudyFile(data, {}) }));
  } catch (error) {
    if (!response.headersSent) response.writeHead(400, HEADERS);
    response.end(line({ fault: messageOf(error) }));
  }
}
