import { numberField, seriesField, seriesListField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { pairFields } from "../quantilogram/settings";

export const detailFields = {
  ...pairFields,
  source: seriesField({ label: "Source", help: "The bank whose tail days come first.", absent: "the first bank" }),
  receiver: seriesField({ label: "Receiver", help: "The bank whose tail days follow.", absent: "the next bank" }),
  given: seriesListField({
    label: "Given",
    help: "Columns outside the pair, such as the market. The partial cross-quantilogram is what is left once their tail days are allowed for.",
    absent: "no partial cross-quantilogram",
  }),
  givenQuantile: numberField({
    label: "Given quantile",
    help: "The quantile of the given columns' tail days. Use 0.95 for a volatility index.",
    absent: "the pair's",
    min: 0.001,
    max: 0.999,
  }),
  gridLag: numberField({
    label: "Days ahead",
    help: "The lag at which every quantile of the source is set against every quantile of the receiver.",
    default: 1,
    min: 1,
    max: 250,
    whole: true,
  }),
};

export type DetailSettings = SettingsOf<typeof detailFields>;
