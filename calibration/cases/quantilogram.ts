import type { CalibrationCase } from "../case";
import { crashLead } from "../markets";

export default {
  analysis: "quantilogram",
  claims: { leads: { effect: "five banks take on 0.8 of one bank's crash the next day", plant: crashLead(0.8) } },
  // The claim has its own test, so the network's bootstrap would only cost time.
  settings: () => ({ test: "none" }),
} satisfies CalibrationCase;
