import * as z from "zod/mini";
import { TWINS } from "../../../inference/twins";
import { groupByField, sampleFields } from "../../../sample/settings";
import { choiceField, field, limited, numberField, seedField, switchField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { APPROACHES, modelFields } from "../connectedness/settings";

/** The filter's work grows with the square of this, and so does its memory. */
export const MOST_SLOPES = 2500;
/** Ends the refusal of too many banks, and the page puts a button beside it. */
export const GROUPS_REMEDY = "one series for each group (--group-by)";
const MOST_TRAINING = 100_000;

export const tvpFields = {
  ...sampleFields,
  lags: numberField({
    label: "Lags",
    help: "How many past days the VAR uses.",
    default: 1,
    min: 1,
    max: 30,
    whole: true,
  }),
  horizon: modelFields.horizon,
  approach: choiceField({
    label: "Approach",
    help: "The joint ones count what several banks' shocks share only once.",
    options: {
      "diebold-yilmaz": APPROACHES["diebold-yilmaz"],
      joint: APPROACHES.joint,
      "extended-joint": APPROACHES["extended-joint"],
    },
    default: "diebold-yilmaz",
  }),
  decomposition: modelFields.decomposition,
  decay: numberField({
    label: "Decay",
    help: "What the shocks' covariance keeps of itself each day. Nearer 1 is smoother and less noisy.",
    default: 0.96,
    min: 0.5,
    max: 1,
    slider: { min: 0.9, max: 0.995, step: 0.005 },
  }),
  forgetting: numberField({
    label: "Forgetting",
    help: "The weight that the slopes give each day against the next. At 1 they do not drift.",
    default: 0.99,
    min: 0.5,
    max: 1,
    advanced: true,
  }),
  prior: choiceField({
    label: "Prior",
    help: "Where the slopes start: at a least-squares fit of the first dates, or at zero, which suits a short sample.",
    options: { bayes: "Bayes", minnesota: "Minnesota" },
    default: "bayes",
    advanced: true,
  }),
  training: field(
    z.union([z.literal("all"), limited({ min: 5, max: MOST_TRAINING, whole: true })]),
    (text) => (/^\s*\d+\s*$/.test(text) ? Number(text) : text.trim().toLowerCase()),
    { label: "Training", help: "How many of the first dates give the prior, or all.", default: 200, advanced: true },
    { control: { kind: "text" }, expects: `all or a whole number from 5 to ${MOST_TRAINING}` },
  ),
  priorVariance: numberField({
    label: "Prior variance",
    help: "The Minnesota prior's variance of a slope at lag 1. At lag k it is this over k².",
    default: 0.1,
    min: 1e-9,
    max: 1000,
    advanced: true,
  }),
  realTime: switchField({
    label: "Real time",
    help: "For monitoring: it uses nothing from after each date, so new data revise no past value. Results start after the training.",
  }),
  asymmetry: modelFields.asymmetry,
  groupBy: groupByField,
  level: choiceField({
    label: "One series for",
    help: "A group's series is the mean of its listed banks'. Groups suit a system too large for the filter.",
    options: { banks: "Each bank", groups: "Each group" },
    absent: "each group, if there are groups",
    pageDefault: "banks",
  }),
  tables: switchField({ label: "Tables", help: "Gives every date's whole table." }),
  twins: numberField({ ...TWINS, pageDefault: 10 }),
  placebo: numberField({
    label: "Noise-floor draws",
    help: "How many times the filter is rerun after rotating each series in time. Every date counts, so a few are enough.",
    default: 0,
    pageDefault: 2,
    min: 0,
    max: 10_000,
    whole: true,
    advanced: true,
  }),
  seed: seedField,
};

export type TvpSettings = SettingsOf<typeof tvpFields>;

export function isGrouped({ level, groupBy }: TvpSettings): boolean {
  return level ? level === "groups" : groupBy !== undefined;
}
