import { requireSize } from "../../engine/data/limits";
import { InputError } from "../../engine/errors";
import { readReply } from "../../engine/import/replies/read-reply";
import { VendorRefusal } from "../../engine/import/replies/reply";
import { vendorWords } from "../../engine/import/replies/vendor-words";
import { largeFileAddress } from "./addresses";
import { askInTurn, type Answer, type Failure } from "./polite";
import { causeIn, refusalOf } from "./refusals";

export type Download = { bytes: Uint8Array } | { failure: string };

const SILENCE_MS = 30_000;
const GAP_MS = 300;
const LONGEST_REMARK = 4000;
const BY_HAND = "Download the file in another tab, then drop it here.";
const ANONYMOUS = { credentials: "omit", referrerPolicy: "no-referrer" } as const;

const startOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes.subarray(0, 50_000)).trim();

function remarkIn(bytes: Uint8Array): string | undefined {
  try {
    if (bytes.length <= LONGEST_REMARK) readReply(bytes);
  } catch (error) {
    if (error instanceof VendorRefusal) return error.words;
  }
  return undefined;
}

function failureOf(response: Response, bytes: Uint8Array, host: string): Failure | undefined {
  const text = startOf(bytes);
  const words = response.ok ? remarkIn(bytes) : vendorWords(text);
  if (!response.ok || words) return refusalOf(host, response, words, "doubt");
  if (!/^<(!doctype html|html|head|body|!--)/i.test(text)) return undefined;
  const cause = causeIn(text);
  const failure =
    cause === "key"
      ? `${host} answered with a sign-in page, not data. Make the file public. Or: ${BY_HAND}`
      : `${host} answered with a web page${cause === "limit" ? " about a rate limit" : ""}, not data. Use its download link. Or: ${BY_HAND}`;
  return { failure, kind: "doubt" };
}

/** Browsers hide why a request failed. If one whose answer need not be read gets through, the cause was CORS. */
async function networkFailure(url: string, host: string, signal: AbortSignal): Promise<string> {
  if (location.protocol === "https:" && url.startsWith("http:"))
    return `This page is secure and cannot load from http:// addresses. Try https://. Or: ${BY_HAND}`;
  try {
    await fetch(url, { ...ANONYMOUS, method: "HEAD", mode: "no-cors", signal });
  } catch {
    return `${host} could not be reached. Check the address and your connection.`;
  }
  if (host === "docs.google.com")
    return 'Google did not let this page read the sheet. Share it with "Anyone with the link", or download it as CSV and drop it here.';
  return `${host} does not allow web pages to read its files (CORS). ${BY_HAND}`;
}

async function readBody(response: Response, onData: () => void): Promise<Uint8Array> {
  requireSize(Number(response.headers.get("content-length")));
  const reader = response.body?.getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let total = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    requireSize((total += part.value.length));
    parts.push(part.value);
    onData();
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

async function download(url: string, cancel: AbortSignal): Promise<Answer<Uint8Array>> {
  const { host, username } = new URL(url);
  if (username)
    return { kind: "item", failure: `Browsers do not fetch addresses with a user name in them. ${BY_HAND}` };
  const own = new AbortController();
  const signal = AbortSignal.any([cancel, own.signal]);
  let timer = setTimeout(() => own.abort(), SILENCE_MS);
  const stillAlive = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => own.abort(), SILENCE_MS);
  };
  let response: Response | undefined;
  try {
    response = await fetch(url, { ...ANONYMOUS, signal });
    const bytes = await readBody(response, stillAlive);
    const stored = startOf(bytes).startsWith("version https://git-lfs") && largeFileAddress(url);
    return stored ? await download(stored, cancel) : (failureOf(response, bytes, host) ?? { value: bytes });
  } catch (error) {
    if (error instanceof InputError) return { kind: "item", failure: error.message };
    if (cancel.aborted) return { kind: "refused", failure: "Cancelled." };
    const failure = own.signal.aborted
      ? `${host} sent nothing for ${SILENCE_MS / 1000} seconds (a time-out). Try again later.`
      : response
        ? `The connection to ${host} broke off. Try again.`
        : await networkFailure(url, host, signal);
    return { kind: "doubt", failure };
  } finally {
    clearTimeout(timer);
    own.abort();
  }
}

/** Each host is asked politely, and hosts side by side. Every address gets a result, so that one failure loses nothing. */
export async function downloadAll(
  urls: string[],
  signal: AbortSignal,
  onProgress: (done: number, waiting?: string) => void,
): Promise<Download[]> {
  const results: Download[] = [];
  let done = 0;
  const hosts = urls.map((url) => new URL(url).host);
  const askHost = async (host: string): Promise<void> => {
    const places = [...urls.keys()].filter((at) => hosts[at] === host);
    const answers = await askInTurn(
      host,
      places.map((at) => () => download(urls[at], signal)),
      { gapMs: GAP_MS, signal, onAnswer: () => onProgress(++done), onWait: (words) => onProgress(done, words) },
    );
    for (const [at, answer] of answers.entries())
      results[places[at]] = "value" in answer ? { bytes: answer.value } : { failure: answer.failure };
  };
  await Promise.all([...new Set(hosts)].map(askHost));
  return results;
}
