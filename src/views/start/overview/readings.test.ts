import { expect, test } from "vitest";
import { indices } from "../../../engine/numerics/statistics";
import { groupFlows, latestWindow, recentChanges, shareBelow } from "./readings";

test("the latest window is the last with a result by the date", () => {
  const history = { dates: ["2020-01-01", "2020-01-02", "2020-01-03", "2020-01-04"], total: [1, 3, 2, NaN] };
  expect([undefined, "2020-01-02", "2019-12-31"].map((date) => latestWindow(history, date))).toEqual([2, 1, -1]);
  expect(indices(3).map((window) => shareBelow(history.total, window))).toEqual([0, 1, 0.5]);
});

test("a recent change is from the last window that shares no date, and is judged by the bank's own changes", () => {
  const windows = indices(50);
  const cells = windows.flatMap((window) => [window < 49 ? 0 : -3, 2 * window, window < 48 ? NaN : 99]);
  const history = {
    ...{ series: ["JUMPS", "CLIMBS", "NEW"], dates: windows.map(String), total: windows },
    ...{ net: { width: 3, cells: Float64Array.from(cells) }, settings: { window: 25, step: 10 } },
  };
  expect(recentChanges(history, 49)).toMatchObject({
    ...{ before: "46", after: "49", total: { value: 3, unusual: false } },
    banks: [
      { series: "CLIMBS", value: 6, unusual: false },
      { series: "JUMPS", value: -3, unusual: true },
    ],
  });
  expect(recentChanges(history, 2)).toBeUndefined();
  expect(recentChanges(history, -1)).toBeUndefined();
});

test("flows between groups are ranked per sending bank, not by a group's size", () => {
  const flows = groupFlows({
    names: ["Big", "Small"],
    sizes: [10, 1],
    table: [
      [18, 4],
      [30, 0],
    ],
    own: [78, 70],
  });
  expect(flows).toEqual([
    { source: "Small", receiver: "Big", share: 4, perBank: 4 },
    { source: "Big", receiver: "Small", share: 30, perBank: 3 },
    { source: "Big", receiver: "Big", share: 18, perBank: 2 },
  ]);
});
