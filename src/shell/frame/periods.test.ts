import { expect, test } from "vitest";
import { settledPeriods } from "./periods";

const [A, B] = ["A", "B"].map((name) => ({ name, from: "2020-01-01", to: "2020-12-31" }));

test("a faulty period stays whole as it was, and the others change", () => {
  const drafts = [
    { ...A, from: "2020-06-01", to: "2019", original: A },
    { name: " C ", from: "2021-01-01", to: "2021-06-30", original: B },
    { ...A, name: "" },
  ];
  expect(settledPeriods(drafts, "B")).toEqual({
    periods: [A, { name: "C", from: "2021-01-01", to: "2021-06-30" }],
    period: "C",
    refusals: [expect.stringMatching(/"A" was left as it was.*YYYY/), expect.stringContaining("not added")],
  });
});

test("names can be swapped, but never end up twice", () => {
  const renamed = { ...B, name: "A", original: B };
  expect(settledPeriods([{ ...B, original: A }, renamed], "A")).toMatchObject({ periods: [B, A], period: "B" });
  expect(settledPeriods([{ ...A, name: "", original: A }, renamed], undefined).periods).toEqual([A, B]);
});
