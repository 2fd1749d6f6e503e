import { blockRuleField } from "../../../inference/resampling";
import { groupByField, sampleFields } from "../../../sample/settings";
import { choiceField, groupingField, numberField, numberListField, seedField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import type { Cost, SampleSize } from "../../analysis";

/** As `--split-by`, the caps file in place of a column of the bank table. */
export const CAPS = "caps";

export const sdsvarFields = {
  ...sampleFields,
  groupBy: groupByField,
  splitBy: groupingField({
    label: "Or split by a number",
    help: `Makes the groups from a column of numbers in the bank table, or from mean market caps if "${CAPS}".`,
    absent: "no split",
  }),
  splitQuantiles: numberListField({
    label: "Split at quantiles",
    help: "The quantiles of that number at which one group ends and the next begins.",
    default: [0.5],
    min: 0,
    max: 1,
    fewest: 1,
    most: 9,
  }),
  cutoffs: numberListField({
    label: "Or at cut-offs",
    help: "Fixed values of that number, in place of quantiles. A bank on a cut-off falls in the lower group.",
    absent: "use the quantiles",
    min: -1e18,
    max: 1e18,
    fewest: 1,
    most: 9,
  }),
  quantiles: numberListField({
    label: "State quantiles",
    help: "The quantiles of the value at risk that stand for the volatile, normal and tranquil states.",
    default: [0.125, 0.5, 0.75],
    min: 0.001,
    max: 0.999,
    fewest: 3,
    most: 3,
  }),
  stages: numberField({
    label: "Stages",
    help: "With two, the other groups' values at risk are first replaced by their fit on everyone's lags.",
    default: 2,
    min: 1,
    max: 2,
    whole: true,
  }),
  ownLags: numberField({
    label: "Own lags",
    help: "How many of its own past values explain each value at risk.",
    default: 1,
    min: 0,
    max: 20,
    whole: true,
    slider: { min: 1, max: 5, step: 1 },
  }),
  withControls: choiceField({
    label: "Control variables",
    help: "Which controls' values at risk enter the regressions. Use them to allow for something that hits every group, such as the market.",
    options: { none: "None", named: "Those named as controls", all: "Those named, or else the bank table's" },
    default: "named",
    // A study's controls are shared with the Granger network, and must not change its market states unasked.
    pageDefault: "none",
  }),
  meanWindow: numberField({
    label: "Mean window",
    help: "How many returns, today's included, make the mean in the value at risk.",
    default: 500,
    min: 1,
    max: 100_000,
    whole: true,
    slider: { min: 20, max: 750, step: 10 },
  }),
  varLevel: numberField({
    label: "Value-at-risk level",
    help: "The share of days on which the return should fall below the value at risk.",
    default: 0.01,
    min: 0.0001,
    max: 0.25,
    advanced: true,
  }),
  grangerLags: numberField({
    label: "Granger lags",
    help: "How many past values the Granger test uses.",
    default: 6,
    min: 1,
    max: 60,
    whole: true,
    advanced: true,
  }),
  replications: numberField({
    label: "Bootstrap replications",
    help: "How many resamples give the standard errors; 0 for none.",
    default: 200,
    min: 0,
    max: 100_000,
    whole: true,
    advanced: true,
  }),
  blockLength: numberField({
    label: "Block length",
    help: "The mean number of consecutive dates that the bootstrap keeps together.",
    absent: "by the block rule",
    min: 1,
    max: 10_000,
    advanced: true,
  }),
  blockRule: blockRuleField,
  seed: seedField,
};

export type SdsvarSettings = SettingsOf<typeof sdsvarFields>;

export function ignoredByStates(settings: SdsvarSettings): Record<string, string | false | undefined> {
  const { splitBy, cutoffs, replications, blockLength, withControls } = settings;
  const unsplit = !splitBy && "no number is split (--split-by)";
  const unresampled = replications === 0 && "there is no bootstrap (--replications)";
  return {
    groupBy: splitBy && "the split (--split-by) makes the groups",
    splitQuantiles: unsplit || (cutoffs && "the cut-offs (--cutoffs) take their place"),
    ...{ cutoffs: unsplit, blockLength: unresampled, seed: unresampled },
    blockRule: unresampled || (blockLength !== undefined && "the block length is given (--block-length)"),
    controls: withControls === "none" && "control variables are turned off (--with-controls)",
  };
}

/** For one quantile regression among this many indices. */
export function secondsPerFit(indexCount: number, rows: number): number {
  return 4e-9 * rows * (indexCount + 2) * (indexCount + 12);
}

/** `fits` is how many regressions one estimate takes. The bank table is not known here, so groups are taken to be few. */
export function costOfFits(
  { banks, dates }: SampleSize,
  settings: SdsvarSettings,
  fits: (indexCount: number) => number,
): Cost<SdsvarSettings> {
  const count = settings.groupBy || settings.splitBy ? Math.min(banks, 4) : banks;
  const once = (fits(count) * secondsPerFit(count, Math.max(0, dates - settings.meanWindow))) / 2;
  return {
    seconds: once * (1 + settings.replications),
    coarser: settings.replications ? { replications: 0 } : undefined,
  };
}
