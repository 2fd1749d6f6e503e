import type { CalibrationCase } from "../case";
import { returnLead, unplanted, type Plant } from "../markets";

/** Each half of the banks also takes the own shocks of its first bank, on the same day. */
const regions: Plant = (parts) =>
  unplanted(parts).map((column, bank, { length }) => {
    const half = Math.ceil(length / 2);
    const first = bank < half ? 0 : half;
    return bank === first ? column : column.map((value, row) => value + 1.5 * parts.own[first][row]);
  });

export default {
  analysis: "connectedness",
  claims: {
    "beyond-market": { effect: "two regions with shocks of their own", plant: regions },
    sender: { effect: "a lead of 0.6 in returns, from one bank to five", plant: returnLead(0.6) },
  },
} satisfies CalibrationCase;
