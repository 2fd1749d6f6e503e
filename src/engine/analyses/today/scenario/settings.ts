import * as z from "zod/mini";
import { groupByField, sampleFields } from "../../../sample/settings";
import { field, switchField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { presentFields } from "../settings";
import { MARKET, parseShocks } from "./shocks";

const LARGEST_RISE = 1000;

const areShocks = (text: string): boolean =>
  parseShocks(text)?.every(({ percent }) => percent > -100 && percent <= LARGEST_RISE) ?? false;

export const scenarioFields = {
  ...presentFields,
  calendar: sampleFields.calendar,
  shock: field(
    z.string().check(z.refine(areShocks)),
    (text) => text,
    {
      label: "Shock",
      help: `One day's returns in percent, such as A=-15,B=-10. "${MARKET}" is the market column, or else the banks' mean.`,
      absent: "none; one is needed",
      pageDefault: `${MARKET}=-5`,
    },
    {
      control: { kind: "text" },
      expects: `NAME=PERCENT,… such as A=-15,B=-10, each above -100 and at most ${LARGEST_RISE}`,
    },
  ),
  groupBy: groupByField,
  skipRecord: switchField({
    label: "Skip the record",
    help: "Leaves out how often such ranges held, which takes longest.",
  }),
};

export type ScenarioSettings = SettingsOf<typeof scenarioFields>;
