import { InputError } from "../../../errors";
import { formPeriod, type PeriodKeys, type PeriodRule } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import type { SampleSettings } from "../../../sample/settings";
import type { Context, Findings } from "../../analysis";

const RULES = {
  present: { sampleRule: "present", minCoverage: 0.9 },
  most: { sampleRule: "coverage", minCoverage: 0.9 },
  dates: { sampleRule: "coverage", minCoverage: 0.99 },
  banks: { sampleRule: "coverage", minCoverage: 0 },
} satisfies Record<string, Required<PeriodRule>>;

export interface Alternative extends Required<PeriodRule>, Pick<PeriodKeys, "start" | "end" | "observations"> {
  id: keyof typeof RULES;
  banks: number;
}

export interface PeriodResult extends Findings, PeriodKeys {
  droppedDates: number;
  /** What each usual rule keeps, where it keeps anything. */
  alternatives: Alternative[];
}

export function run({ dataset }: Context, settings: Omit<SampleSettings, "transform">): PeriodResult {
  const needs = { transform: "return", fewestBanks: 1 } as const;
  const { panel, droppedDates } = buildSample(dataset, { ...settings, transform: undefined }, needs);
  const fewest = Math.min(2, panel.names.length);
  const alternatives = (Object.keys(RULES) as Alternative["id"][]).flatMap((id) => {
    try {
      const { series, start, end, observations } = formPeriod(panel, RULES[id], fewest).keys;
      return [{ id, ...RULES[id], banks: series.length, start, end, observations }];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return { ...formPeriod(panel, settings, fewest).keys, droppedDates, alternatives, warnings: [] };
}
