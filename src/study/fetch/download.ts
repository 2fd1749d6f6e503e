import { InputError } from "../../engine/errors";
import { requireSize } from "../../engine/data/limits";

export type Download = { bytes: Uint8Array } | { failure: string };

const SILENCE_MS = 30_000;
const AT_ONCE = 4;
const BY_HAND = "Download the file in another tab, then drop it here.";
const ANONYMOUS = { credentials: "omit", referrerPolicy: "no-referrer" } as const;

const signIn = (host: string): string =>
  `${host} wants a sign-in or a valid key. Make the file public, or check the key. Or: ${BY_HAND}`;
const rateLimit = (host: string): string =>
  `${host} says there were too many requests (a rate limit). Wait a while, then fetch the rest.`;

function statusFailure({ status }: Response, host: string): string {
  if (status === 401 || status === 403) return signIn(host);
  if (status === 429) return rateLimit(host);
  if (status === 404 || status === 410)
    return `${host} has no such file (error ${status}). Check the address and the ticker.`;
  return `${host} answered with error ${status}. ${status >= 500 ? "Try again later." : "Check the address."}`;
}

/** Many hosts say no with a page or a sentence, and call it a success. */
function contentFailure(bytes: Uint8Array, host: string): string | undefined {
  const text = new TextDecoder().decode(bytes.subarray(0, 50_000)).trim();
  const isPage = /^<(!doctype html|html|head|body|!--)/i.test(text);
  const isRemark =
    bytes.length < 2000 && (text.startsWith("{") || text.split("\n").length < 3) && !/\d{4}-\d\d-\d\d/.test(text);
  if (!isPage && !isRemark) return undefined;
  if (/rate.?limit|too many requests|hits limit|call frequency|limit (reached|exceeded)|quota/i.test(text))
    return rateLimit(host);
  if (/sign.?in|log.?in|password|api.?key|unauthori[sz]ed|captcha/i.test(text))
    return isPage
      ? `${host} answered with a sign-in page, not data. Make the file public. Or: ${BY_HAND}`
      : signIn(host);
  return isPage
    ? `${host} answered with a web page, not data. Use the page's download link. Or: ${BY_HAND}`
    : undefined;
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

async function download(url: string, cancel: AbortSignal): Promise<Download> {
  const { host, username } = new URL(url);
  if (username) return { failure: `Browsers do not fetch addresses with a user name in them. ${BY_HAND}` };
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
    if (!response.ok) return { failure: statusFailure(response, host) };
    const bytes = await readBody(response, stillAlive);
    const failure = contentFailure(bytes, host);
    return failure ? { failure } : { bytes };
  } catch (error) {
    if (error instanceof InputError) return { failure: error.message };
    if (cancel.aborted) return { failure: "Cancelled." };
    if (own.signal.aborted)
      return { failure: `${host} sent nothing for ${SILENCE_MS / 1000} seconds (a time-out). Try again later.` };
    return {
      failure: response ? `The connection to ${host} broke off. Try again.` : await networkFailure(url, host, signal),
    };
  } finally {
    clearTimeout(timer);
    own.abort();
  }
}

/** A few at a time. Every address gets a result, so that one failure loses nothing. */
export async function downloadAll(
  urls: string[],
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Download[]> {
  const results: Download[] = [];
  let [next, done] = [0, 0];
  const work = async (): Promise<void> => {
    for (let at = next++; at < urls.length; at = next++) {
      results[at] = await download(urls[at], signal);
      onProgress(++done);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}
