import * as z from "zod/mini";
import { TWINS } from "../../../inference/twins";
import { sampleFields } from "../../../sample/settings";
import { choiceField, field, numberField, numberListField, seedField, switchField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";

const PAPER_THRESHOLDS = [0.075, 0.07, 0.055, 0.05];

/** What makes a pair's losses. */
export const lossFields = {
  ...sampleFields,
  riskAdjusted: switchField({
    label: "Risk-adjusted returns",
    help: "Use what is left of each bank's return after a least-squares fit on its market's.",
  }),
};

export const tailFields = {
  ...lossFields,
  threshold: numberField({
    label: "Threshold",
    help: "A crash is a loss above this, as a negative log return: 0.055 is about 5.5%.",
    default: 0.055,
    min: 0,
    max: 100,
    slider: { min: 0.005, max: 0.15, step: 0.001 },
  }),
  quantile: numberField({
    label: "Crash quantile",
    help: "In place of the threshold: a crash is one of this share of a bank's own worst returns.",
    absent: "use the threshold",
    min: 0.0001,
    max: 0.5,
    slider: { min: 0.005, max: 0.15, step: 0.005 },
  }),
  thresholds: numberListField({
    label: "Thresholds of the tables",
    help: "The fixed losses at which the ownership and market pairs are also measured.",
    default: PAPER_THRESHOLDS,
    min: 0,
    max: 100,
    fewest: 1,
    most: 8,
    advanced: true,
  }),
  countries: field(
    z.array(z.string()),
    (text) => text.split(",").flatMap((country) => country.trim() || []),
    {
      label: "Countries",
      help: "Limits the rank-sum tests to the subsidiaries of these countries, such as those whose index holds few banks.",
      absent: "every country",
    },
    { control: { kind: "text" }, expects: "countries separated by commas" },
  ),
  alternative: choiceField({
    label: "Alternative",
    help: "What the rank-sum tests look for. The paper's one-sided tests expect a market above a neighbour, and a neighbour above a parent.",
    options: { "two-sided": "Any difference", "one-sided": "The paper's order (one-sided)" },
    default: "two-sided",
  }),
  twins: numberField({ ...TWINS, pageDefault: 20 }),
  seed: seedField,
};

export type LossSettings = SettingsOf<typeof lossFields>;
export type TailSettings = SettingsOf<typeof tailFields>;

export const PAIRS_HAVE_OWN_DATES = "each pair uses all the dates that its two series share";
