import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { downloadAll } from "./download";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

const TABLE = "Date,A\n2024-01-02,1\n";
let hosts = 0;

/** Asks for six files of a host that answers as told. No request leaves this process. */
async function ask(answer: (count: number, url: string) => Response, urls?: string[]) {
  const [start, times] = [Date.now(), [] as number[]];
  vi.stubGlobal("fetch", async (url: string) => answer(times.push(Date.now() - start), url));
  const host = `https://host${++hosts}.invalid`;
  const again = async () => {
    const results = downloadAll(
      urls ?? [..."ABCDEF"].map((name) => `${host}/${name}`),
      new AbortController().signal,
      () => undefined,
    );
    await vi.runAllTimersAsync();
    return (await results).map((result) =>
      "bytes" in result ? new TextDecoder().decode(result.bytes) : result.failure,
    );
  };
  const results = await again();
  return { results, times, again, gaps: times.slice(1).map((time, at) => Math.floor((time - times[at]) / 100) / 10) };
}

const busy = (retryAfter?: string) =>
  new Response("Too Many Requests", { status: 429, headers: retryAfter ? { "retry-after": retryAfter } : {} });

test("files are asked for one at a time, with a pause", async () => {
  const { results, gaps } = await ask(() => new Response(TABLE));
  expect(results).toEqual(Array(6).fill(TABLE));
  expect(gaps).toEqual(Array(5).fill(0.3));
});

test.each([() => "7", () => new Date(Date.now() + 8000).toUTCString()])("Retry-After is honoured", async (header) => {
  const { results, gaps } = await ask((count) => (count === 2 ? busy(header()) : new Response(TABLE)));
  expect(results).toEqual(Array(6).fill(TABLE));
  expect(gaps[1]).toBeGreaterThanOrEqual(7);
});

test("a host that stays busy gets longer pauses, and then no more requests", async () => {
  const { results, gaps } = await ask((count) => (count > 1 ? busy() : new Response(TABLE)));
  expect(gaps).toEqual([0.3, 1, 2, 4]);
  expect(results).toEqual([
    TABLE,
    expect.stringContaining("rate limit"),
    ...Array(4).fill(expect.stringContaining("Not asked")),
  ]);
});

test("a long pause is not waited for, nor cut short by asking again", async () => {
  const { results, times, again } = await ask(() => busy("3600"));
  expect(results[0]).toContain("60 minutes");
  expect((await again())[0]).toContain("60 minutes");
  expect(times).toHaveLength(1);
});

test.each<[number, string, RegExp, number]>([
  [200, "Exceeded the daily hits limit", /rate limit.*"Exceeded the daily hits limit"/, 1],
  [200, '{"code":429,"message":"You have run out of API credits","status":"error"}', /run out of API credits/, 1],
  [200, "Get your apikey:\n\n1. Open the page\n2. Enter the captcha, e.g. here", /valid key.*Get your apikey/, 3],
  [402, "This symbol is not available under your subscription", /plan.*error 402.*This symbol is not available/, 3],
  [403, "", /sign-in or a valid key/, 3],
  [200, "<!doctype html><h1>Sign in</h1>", /sign-in page/, 3],
  [500, "<html>Oops", /error 500\)\. Try again later/, 6],
  [404, "", /no such file/, 6],
  [200, '{"Error Message":"Invalid API call"}', /"Invalid API call"/, 6],
])("%i %j is passed on, and ends the requests if it is a refusal", async (status, body, words, requests) => {
  const { results, times } = await ask(() => new Response(body, { status }));
  expect(results[0]).toMatch(words);
  expect(times).toHaveLength(requests);
});

test("a Git LFS pointer is followed to its file", async () => {
  const { results } = await ask(
    (_, url) =>
      new Response(
        url === "https://media.githubusercontent.com/media/a/b/main/p.csv"
          ? TABLE
          : "version https://git-lfs.github.com/spec/v1\noid sha256:1",
      ),
    ["https://raw.githubusercontent.com/a/b/main/p.csv"],
  );
  expect(results).toEqual([TABLE]);
});
