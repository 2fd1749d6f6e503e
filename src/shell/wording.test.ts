import { expect, test } from "vitest";
import { forPaper } from "./wording";

test.each([
  ["Grey is undefined. Click a cell for its detail. Rows add to 100.", "Grey is undefined. Rows add to 100."],
  [
    "An arrow runs from the leader; click it for the pair's detail. It is 0.5 wide.",
    "An arrow runs from the leader. It is 0.5 wide.",
  ],
  ["Click one for its neighbourhood: red arrows leave it.", "Click one for its neighbourhood: red arrows leave it."],
])("an export drops the hints on clicking in: %s", (note, printed) => expect(forPaper(note)).toBe(printed));
