import type { CalibrationCase } from "../case";
import { returnLead } from "../markets";

export default {
  analysis: "granger",
  claims: { leads: { effect: "a lead of 0.3 from one bank to five", plant: returnLead(0.3) } },
} satisfies CalibrationCase;
