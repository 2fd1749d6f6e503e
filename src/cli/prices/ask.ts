import { version } from "../../../package.json";
import { requireSize } from "../../engine/data/limits";
import { InputError } from "../../engine/errors";
import { VendorRefusal, type Reply } from "../../engine/import/replies/reply";
import { vendorWords } from "../../engine/import/replies/vendor-words";
import { askInTurn, type Answer } from "../../study/fetch/polite";
import { refusalOf } from "../../study/fetch/refusals";
import { PRICE_SOURCES, type PriceSource } from "../../study/study";
import type { Tell } from "../../study/tickers/order";
import { replyIn } from "./series";
import { keyOf, SERVICES } from "./sources";

export interface Line {
  /** Stands in for every source's own address. */
  baseUrl?: string;
  signal: AbortSignal;
  tell: Tell;
}

const USER_AGENT = `Spillscope/${version} (open-source research tool; one request at a time)`;
const GAP_MS = 500;
const TIME_OUT_MS = 60_000;

async function textOf(response: Response): Promise<string> {
  const parts: Uint8Array[] = [];
  let total = 0;
  for await (const part of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    requireSize((total += part.length));
    parts.push(part);
  }
  return new TextDecoder().decode(Buffer.concat(parts));
}

/** A source may repeat the key in its words. */
function withoutKey(answer: Answer<Reply>, key: string): Answer<Reply> {
  if (key === "") return answer;
  const forms = [key, encodeURIComponent(key)].map((form) => form.replace(/\W/g, "\\$&"));
  const pattern = new RegExp(`(?<![A-Za-z0-9])(${forms.join("|")})(?![A-Za-z0-9])`, "g");
  const hidden = (words: string): string => words.replace(pattern, "[key]");
  return "failure" in answer
    ? { ...answer, failure: hidden(answer.failure) }
    : { value: { ...answer.value, notes: answer.value.notes.map(hidden) } };
}

async function ask(name: string, url: string, cancel: AbortSignal): Promise<Answer<Reply>> {
  const timeOut = AbortSignal.timeout(TIME_OUT_MS);
  let response: Response | undefined;
  try {
    const signal = AbortSignal.any([cancel, timeOut]);
    // A redirect leads to a consent or sign-in page, which is a refusal, and it could carry the key elsewhere.
    response = await fetch(url, { headers: { "user-agent": USER_AGENT }, redirect: "manual", signal });
    const text = await textOf(response);
    if (response.status >= 300 && response.status < 400)
      return { kind: "refused", failure: `${name} sent us to another page (${response.status}). Try another source.` };
    return response.ok ? { value: replyIn(text) } : refusalOf(name, response, vendorWords(text), "refused");
  } catch (error) {
    if (error instanceof VendorRefusal && response) return refusalOf(name, response, error.words, "refused");
    if (error instanceof InputError) return { kind: "doubt", failure: error.message };
    if (timeOut.aborted) return { kind: "doubt", failure: `${name} did not answer within a minute. Try again later.` };
    return response
      ? { kind: "broken", failure: `The connection to ${name} broke off. Try again.` }
      : { kind: "doubt", failure: `${name} could not be reached. Check your connection.` };
  }
}

/** An answer for each ticker, from its own first date on. */
export async function askSource(
  source: PriceSource,
  wanted: { ticker: string; from: string }[],
  { baseUrl, signal, tell }: Line,
): Promise<Answer<Reply>[]> {
  const [service, name, key] = [SERVICES[source], PRICE_SOURCES[source], keyOf(source)];
  if (key === undefined)
    throw new InputError(
      `${name} needs a key. Put it in the environment variable ${service.keyNames?.[0]}, and start again.`,
    );
  const origin = (baseUrl ?? service.origin).replace(/\/+$/, "");
  const valid = wanted.filter(({ ticker }) => service.accepts(ticker));
  let share = 0;
  const answers = await askInTurn(
    name,
    valid.map(({ ticker, from }, at) => async () => {
      share = at / valid.length;
      tell(`Asking ${name} for ${ticker} (${at + 1} of ${valid.length})…`, share);
      return withoutKey(await ask(name, origin + service.path(ticker, from, key), signal), key);
    }),
    { gapMs: GAP_MS, signal, onWait: (words) => tell(words, share) },
  );
  const failure = `This is not a ticker. Write it like ${service.example}.`;
  return wanted.map((entry) => answers[valid.indexOf(entry)] ?? { kind: "item", failure });
}
