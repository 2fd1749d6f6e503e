import { sampleFields } from "../../sample/settings";
import { dateField } from "../../settings/fields";

const { asOf, series, market, bankIndex, controls, frequency } = sampleFields;

/** These analyses stand on one date, so of a period they take only its end. */
export const presentFields = {
  ...{ asOf, series, market, bankIndex, controls, frequency },
  to: dateField({ label: "To", help: "The date to stand on, if before the as-of date.", absent: "the end" }),
};
