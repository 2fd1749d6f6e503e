/**
 * What a failure means for the other requests. `item`: nothing, as for an unknown ticker. `doubt`: a few in a row end
 * them. `broken`: likewise, after one more try. `busy`: wait and try again, and in the end stop. `refused`: stop.
 */
export interface Failure {
  failure: string;
  kind: "item" | "doubt" | "broken" | "busy" | "refused";
  /** The answer's Retry-After header. */
  retryAfter?: string | null;
}

export type Answer<Value> = { value: Value } | Failure;

export interface Manners {
  /** From one answer to the next request. */
  gapMs: number;
  signal: AbortSignal;
  onAnswer?(at: number): void;
  onWait?(words: string): void;
}

const FIRST_BACK_OFF_MS = 1000;
const RETRIES: Partial<Record<Failure["kind"], number>> = { busy: 3, broken: 1 };
const LONGEST_WAIT_MS = 120_000;
const MOST_DOUBTS = 3;

/** When each host may next be asked. It outlasts a batch, so that pressing the button again hurries nothing. */
const notBefore = new Map<string, number>();

function retryAfterMs(header: string | null | undefined): number {
  const text = header?.trim() ?? "";
  return (/^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()) || 0;
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", end);
      resolve();
    };
    // A timer may fire a moment early.
    const timer = setTimeout(end, ms + 5);
    signal.addEventListener("abort", end);
  });
}

const inMinutes = (ms: number): string => `It asks for a pause of ${Math.ceil(ms / 60_000)} minutes.`;

async function askPatiently<Value>(
  host: string,
  request: () => Promise<Answer<Value>>,
  { gapMs, signal, onWait }: Manners,
): Promise<Answer<Value>> {
  for (let tries = 0; ; tries++) {
    const wait = (notBefore.get(host) ?? 0) - Date.now();
    if (wait > LONGEST_WAIT_MS) return { kind: "refused", failure: `Not asked of ${host}. ${inMinutes(wait)}` };
    if (wait > gapMs && !signal.aborted) onWait?.(`Waiting ${Math.ceil(wait / 1000)} s for ${host}…`);
    if (wait > 0 && !signal.aborted) await pause(wait, signal);
    if (signal.aborted) return { kind: "refused", failure: "Cancelled." };
    const answer = await request();
    const retries = "kind" in answer ? RETRIES[answer.kind] : undefined;
    const asked = "kind" in answer ? retryAfterMs(answer.retryAfter) : 0;
    notBefore.set(host, Date.now() + Math.max(gapMs, asked, retries ? FIRST_BACK_OFF_MS * 2 ** tries : 0));
    if ("kind" in answer && asked > LONGEST_WAIT_MS)
      return { kind: "refused", failure: `${answer.failure} ${inMinutes(asked)}` };
    if (tries >= (retries ?? 0)) return answer;
  }
}

/** Asks one host for many things: one at a time, slowly, and no more once it refuses. Every request gets an answer. */
export async function askInTurn<Value>(
  host: string,
  requests: (() => Promise<Answer<Value>>)[],
  manners: Manners,
): Promise<Answer<Value>[]> {
  const answers: Answer<Value>[] = [];
  let doubts = 0;
  let stopped: Failure | undefined;
  for (const [at, request] of requests.entries()) {
    const answer = stopped ?? (await askPatiently(host, request, manners));
    answers.push(answer);
    if (stopped) continue;
    manners.onAnswer?.(at);
    const kind = "kind" in answer ? answer.kind : "item";
    doubts = kind === "item" ? 0 : doubts + 1;
    if (manners.signal.aborted) stopped = { kind: "refused", failure: "Cancelled." };
    else if (kind === "busy" || kind === "refused" || doubts >= MOST_DOUBTS)
      stopped = { kind: "refused", failure: `Not asked, because ${host} refused or failed the requests before it.` };
  }
  return answers;
}
