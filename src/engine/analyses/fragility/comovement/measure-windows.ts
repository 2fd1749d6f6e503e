import type { Panel } from "../../../data/panel";
import type { WindowRun } from "../../../sample/windows";
import type { Columns } from "../granger/pair-regressions";
import type { LinkRule } from "../granger/settings";
import { chanceOfLink, countLinks, linkCounter } from "../granger/significance";
import { defineTask } from "../../task";
import { Covariances } from "../granger/covariances";
import type { MeasureKey } from "./settings";

export interface MeasureJob {
  banks: Panel;
  controls: Panel;
  length: number;
  step: number;
  rule: LinkRule;
  /** The others are left undefined. */
  wanted: readonly MeasureKey[];
}

export interface Measured extends Record<MeasureKey, number> {
  /** The Granger density that unrelated banks would give. */
  grangerChance: number;
  /** Why a wanted measure is undefined. */
  gap?: string;
  /** Why some pairs were not tested. */
  dropped?: string;
}

export const UNMEASURED: Measured = { ledoitWolf: NaN, pca: NaN, granger: NaN, grangerChance: NaN };

/** Measures the window that begins at a given row. Windows taken in order share most of their sums. */
export function windowMeasurer(
  banks: Columns,
  controls: Columns,
  { length, rule, wanted }: MeasureJob,
): (start: number) => Measured {
  const count = banks.names.length;
  if (count < 2) return () => ({ ...UNMEASURED, gap: "fewer than two banks are complete and moving" });
  const covariances = new Covariances(banks.columns);
  const regressions = linkCounter(banks, controls, rule);
  return (start) => {
    const measured = { ...UNMEASURED };
    if (wanted.some((key) => key !== "granger")) covariances.moveTo(start, length);
    if (wanted.includes("ledoitWolf")) measured.ledoitWolf = covariances.meanShrunkCovariance();
    if (wanted.includes("pca")) measured.pca = covariances.firstComponentShare();
    if (!wanted.includes("granger")) return measured;
    const fault = regressions.fit(start, length);
    if (fault) return { ...measured, gap: `the Granger regressions fail, as ${fault}` };
    measured.granger = countLinks(regressions, rule) / (count * (count - 1));
    measured.grangerChance = chanceOfLink(regressions, rule);
    measured.dropped = regressions.whyDropped().at(0);
    return measured;
  };
}

export function membersOf({ names, columns }: Columns, members: number[]): Columns {
  return { names: members.map((bank) => names[bank]), columns: members.map((bank) => columns[bank]) };
}

export const measureRun = defineTask("comovement/windows", (job: MeasureJob, { first, end, members }: WindowRun) => {
  const measure = windowMeasurer(membersOf(job.banks, members), job.controls, job);
  return Array.from({ length: end - first }, (_, window) => measure((first + window) * job.step));
});
