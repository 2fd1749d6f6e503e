import { expect, test } from "vitest";
import { nounIn } from "./noun";

test.each([
  ["markets", "market", "markets"],
  ["firm", "firm", "firms"],
  ["currencies", "currency", "currencies"],
  ["country", "country", "countries"],
  ["indices", "index", "indices"],
  ["index", "index", "indexes"],
  ["series", "series", "series"],
  ["person, people", "person", "people"],
])("%s", (text, one, many) => expect(nounIn(text)).toEqual({ one, many }));

test("banks need no word", () => expect(["", " , ", "banks"].map(nounIn)).toEqual([undefined, undefined, undefined]));
