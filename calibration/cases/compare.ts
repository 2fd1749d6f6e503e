import type { CalibrationCase } from "../case";
import { returnLead } from "../markets";

export default {
  analysis: "compare",
  claims: { "stands-out": { effect: "a lead of 0.6 in returns, from one bank to five", plant: returnLead(0.6) } },
  // The claim has its own measures, so one quick method will do beside it.
  settings: () => ({ methods: ["covariance"], rankingsOnly: true }),
} satisfies CalibrationCase;
