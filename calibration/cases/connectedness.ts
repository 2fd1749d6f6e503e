import type { CalibrationCase } from "../case";
import { unplanted, type Plant } from "../markets";

/** The first bank's own shocks also hit the next three on the same day. */
const sharedShocks: Plant = (parts) =>
  unplanted(parts).map((column, bank) =>
    bank >= 1 && bank <= 3 ? column.map((value, row) => value + parts.own[0][row]) : column,
  );

/** The next five banks' returns grow with the size of the first bank's own shock on the day before. */
const volatilityLead: Plant = (parts) =>
  unplanted(parts).map((column, bank) =>
    bank >= 1 && bank <= 5
      ? column.map((value, row) => value + (row > 0 ? (parts.random() < 0.5 ? -1 : 1) * parts.own[0][row - 1] : 0))
      : column,
  );

export default {
  analysis: "connectedness",
  claims: {
    "beyond-market": { effect: "one bank's own shocks hit three others", plant: sharedShocks },
    sender: { effect: "one bank's own shocks shake five others a day later", plant: volatilityLead },
  },
} satisfies CalibrationCase;
