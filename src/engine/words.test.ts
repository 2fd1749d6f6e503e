import { expect, test } from "vitest";
import { inSteps } from "./data/step";
import { reworded } from "./words";

test("sentences follow the data's step, but calendar days and the user's names stay", () => {
  const text = "Daily 100-day windows in Bad days, 30 calendar days after Monday: tomorrow's fall. Days";
  expect(inSteps(text, "day")).toBe(text);
  expect(inSteps(text, "week", ["Bad days"])).toBe(
    "Weekly 100-week windows in Bad days, 30 calendar days after Monday: next week's fall. Weeks",
  );
});

test("a study's own noun replaces bank outside names", () => {
  const text = "Banks: a bank such as a Bank Pekao (PL), not Commerzbank";
  expect(reworded(text, { bank: "insurer", banks: "insurers" }, ["Bank Pekao (PL)"])).toBe(
    "Insurers: an insurer such as a Bank Pekao (PL), not Commerzbank",
  );
});
