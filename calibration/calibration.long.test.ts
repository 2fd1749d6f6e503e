import { describe, expect, test } from "vitest";
import { QUIET_MARKETS } from "./markets";
import { CASES, QUIET_SIZE, shareHolding } from "./measure";

describe.each(CASES.map((calibration) => [calibration.analysis, calibration] as const))("%s", (_, calibration) => {
  test("over the four quiet markets, no claim holds in more than a tenth of the runs", async () => {
    const shares = [];
    for (const kind of QUIET_MARKETS) shares.push(await shareHolding(calibration, { kind, ...QUIET_SIZE }, 25));
    for (const id of Object.keys(calibration.claims)) {
      expect(shares.reduce((total, own) => total + own[id], 0) / shares.length, id).toBeLessThanOrEqual(0.1);
    }
  });
});
