import { describe, expect, test } from "vitest";
import { calibrationInWords } from "../src/shell/view/calibration";
import { CASES, PLANTED_SIZE, shareHolding } from "./measure";

const RUNS = 6;

describe.each(CASES.map((calibration) => [calibration.analysis, calibration] as const))(
  "%s",
  (analysis, calibration) => {
    test("its claims seldom hold where no bank affects another", async () => {
      const shares = await shareHolding(calibration, { kind: "shared volatility", banks: 6, dates: 1000 }, RUNS);
      for (const [id, share] of Object.entries(shares)) expect(share * RUNS, id).toBeLessThanOrEqual(1);
    });

    test.each(Object.entries(calibration.claims))(
      "%s finds its planted effect, and the page can quote its row",
      async (id, { plant }) => {
        const shares = await shareHolding(calibration, { kind: "shared volatility", ...PLANTED_SIZE, plant }, 3);
        expect(shares[id]).toBeGreaterThan(0.5);
        expect(calibrationInWords([analysis]).join()).toMatch(
          new RegExp(`"${id}" held by mistake in at most [\\d.]+% ± [\\d.]+ of \\d+ runs`),
        );
      },
    );
  },
);
