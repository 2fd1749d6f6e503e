import { numberField, seriesField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { pairFields } from "../quantilogram/settings";

export const detailFields = {
  ...pairFields,
  source: seriesField({ label: "Source", help: "The bank whose tail days come first.", absent: "the first bank" }),
  receiver: seriesField({ label: "Receiver", help: "The bank whose tail days follow.", absent: "the next bank" }),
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
