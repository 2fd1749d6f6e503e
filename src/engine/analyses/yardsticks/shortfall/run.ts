import { isConstant } from "../../../data/panel";
import { InputError } from "../../../errors";
import { formPeriod, type PeriodKeys } from "../../../sample/period";
import type { Transform } from "../../../sample/settings";
import { counted, listInWords } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { stressInPeriod, type PeriodStress } from "../stress/run";
import { knownOn, sriskWarnings, unitWarnings } from "./capital";
import { sampleWithMarket, splitMarket, twinsOf, twinWarnings } from "../market";
import { yardstickTwins, type YardstickTwins } from "./market-twin";
import { placeboDraws, yardstickFloors, type YardstickFloors } from "./noise-floor";
import type { ShortfallSettings } from "./settings";
import { standingOf, type Standing } from "./standing";
import { FEWEST_FOR_SIMILARITY } from "./tail-similarity";
import { measureYardsticks, thinTailWarnings, type Yardsticks } from "./yardsticks";

export interface ShortfallResult extends Findings, PeriodKeys, Yardsticks {
  /** Null where the banks' mean stands in. */
  market: string | null;
  transform: Transform;
  droppedDates: number;
  /** On the period's last date. */
  caps: number[];
  liabilities: number[];
  /** Of the tail-similarity score. */
  weights: "cap-share" | "equal";
  stress: PeriodStress;
  standing: Standing;
  marketTwin?: YardstickTwins;
  noiseFloor?: YardstickFloors;
}

const FEWEST_DATES = 10;

export async function run(context: Context<ShortfallResult>, settings: ShortfallSettings): Promise<ShortfallResult> {
  const { dataset } = context;
  const sample = sampleWithMarket(dataset, settings, settings.minCoverage);
  const { panel, keys } = formPeriod(sample.panel, settings);
  if (keys.observations < FEWEST_DATES) {
    throw new InputError(
      `This period has ${counted(keys.observations, "date")} and needs ${FEWEST_DATES}. Choose a longer one (--from, --to).`,
    );
  }
  const { banks, market } = splitMarket(panel, sample);
  const series = banks.names;
  const lastDay = [panel.dates[keys.observations - 1]];
  const caps = knownOn(dataset.caps, series, lastDay).map(([cap]) => cap);
  const liabilities = knownOn(dataset.liabilities, series, lastDay).map(([owed]) => owed);
  const stretch = { banks: banks.columns, market, caps, liabilities };
  const yardsticks = measureYardsticks(stretch, settings);

  const constant = series.filter((_, bank) => isConstant(banks.columns[bank]));
  if (constant.length === series.length) {
    throw new InputError("No bank moves in this period. Choose another (--from, --to), or other banks (--series).");
  }
  const stress = stressInPeriod(dataset, settings, keys);
  const withoutSrisk = series.filter((_, bank) => Number.isNaN(caps[bank] + liabilities[bank]));
  const warnings = [
    ...sample.warnings,
    ...thinTailWarnings(keys.observations, settings.quantile, "Use a longer period (--from, --to)"),
    ...sriskWarnings(dataset, withoutSrisk, `by ${keys.end}`),
    ...unitWarnings(caps, liabilities),
    ...twinWarnings(banks, settings),
  ];
  if (constant.length > 0) {
    warnings.push(`A series that does not move has no ΔCoVaR. Leave out ${listInWords(constant)} (--series).`);
  }
  if (!yardsticks.tailSimilarity) {
    warnings.push(`The tail-similarity score needs ${FEWEST_FOR_SIMILARITY} banks. Choose more (--series).`);
  }
  if (Number.isNaN(stress.mean)) warnings.push("The period ends too early in the data to have a stress composite.");
  const result: ShortfallResult = {
    ...{ ...keys, series, market: sample.market ?? null, transform: sample.transform },
    ...{ droppedDates: sample.droppedDates, ...yardsticks, caps, liabilities, stress, warnings },
    weights: caps.every(Number.isFinite) ? "cap-share" : "equal",
    standing: standingOf(stretch, yardsticks, settings.quantile),
  };
  context.preview(() => result);
  const twins = twinsOf(dataset, settings, sample, banks);
  const calibration = settings;
  const marketTwin = twins && (await yardstickTwins(context, { twins, stretch, calibration }, result, settings.twins));
  if (settings.placebo === 0) return { ...result, marketTwin };

  context.preview(() => ({ ...result, marketTwin }));
  const draws = await placeboDraws(
    context,
    { stretches: [stretch], calibration, seed: settings.seed },
    settings.placebo,
  );
  return { ...result, marketTwin, noiseFloor: yardstickFloors(draws) };
}
