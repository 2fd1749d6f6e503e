import { CRISES, inventedBankTable } from "../engine/simulated/banks";
import { NO_CHOICES, SIMULATED_CHECKSUM, type StudyOutline } from "./study";

/** What the page opens on. */
export const SIMULATED_OUTLINE: StudyOutline = {
  source: { label: "Thirty invented banks", checksum: SIMULATED_CHECKSUM, steps: [{ kind: "simulated" }] },
  banks: inventedBankTable(),
  choices: {
    ...NO_CHOICES,
    periods: [
      { name: "First crisis", from: CRISES[0].from, to: CRISES[0].to },
      { name: "Calm", from: "2017-01-01", to: "2019-12-31" },
      { name: "Second crisis", from: CRISES[1].from, to: CRISES[1].to },
    ],
    shared: { groupBy: "region" },
  },
};
