import type { Failure } from "./polite";

const LIMIT =
  /rate.?limit|too many requests|call frequency|\blimit (reached|exceeded)|(hits|requests|daily) limit|quota|api credits/i;
const KEY = /sign.?in|log.?in|password|api.?(key|token)|unauthenticated|unauthori[sz]ed|captcha/i;
const PLAN = /premium|subscription|\bplan\b/i;

const CAUSES = {
  limit: ["has a rate limit, and it is reached.", "Wait a while, then fetch the rest."],
  key: ["wants a sign-in or a valid key.", "Check the key, or that the file is public."],
  plan: ["says that your plan does not cover this, or that its daily limit is used up.", "Check your plan with it."],
  absent: ["has no such file or ticker.", "Check its spelling."],
  broken: ["failed.", "Try again later."],
  other: ["sent no data.", "Check what you asked for."],
};
type Cause = keyof typeof CAUSES;

const BY_STATUS: Record<number, Cause> = {
  401: "key",
  402: "plan",
  403: "key",
  404: "absent",
  410: "absent",
  429: "limit",
};

/** Many hosts say no in a sentence, and call it a success. */
export function causeIn(words: string): Cause {
  return LIMIT.test(words) ? "limit" : KEY.test(words) ? "key" : PLAN.test(words) ? "plan" : "other";
}

/**
 * An answer that is not data, with the host's own `words`. `denial` is what a missing key or plan means for the
 * other requests: one host's files may each have their own permissions, but a service has one key for all tickers.
 */
export function refusalOf(
  host: string,
  { status, headers }: Pick<Response, "status" | "headers">,
  words: string | undefined,
  denial: Failure["kind"],
): Failure {
  const cause = BY_STATUS[status] ?? (status >= 500 ? "broken" : causeIn(words ?? ""));
  const kinds: Record<Cause, Failure["kind"]> = {
    ...{ key: denial, plan: status === 402 ? denial : "doubt", absent: "item", other: "item" },
    limit: status === 429 ? "busy" : "refused",
    broken: status === 503 ? "busy" : "broken",
  };
  const [what, remedy] = CAUSES[cause];
  const said = [
    `${host} ${status >= 400 ? what.replace(/\.$/, ` (error ${status}).`) : what}`,
    words && `It says: "${words}"`,
    remedy,
  ];
  return { failure: said.filter(Boolean).join(" "), kind: kinds[cause], retryAfter: headers.get("retry-after") };
}
