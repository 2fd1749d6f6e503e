import type { ReactElement } from "react";
import { period, type Alternative, type PeriodResult } from "../../engine/analyses/data";
import { FREQUENCY_NAMES } from "../../engine/sample/settings";
import { counted, listInWords } from "../../engine/words";
import { useAnalysis, useSettings } from "../../study/use-analysis";
import { Dialog } from "../controls/Dialog";
import { Select } from "../controls/inputs";
import { Setting } from "../controls/SettingsForm";
import { useBanks } from "../use-banks";
import { useStep } from "../use-step";
import { ProblemNote } from "../view/JobStatus";
import { datesInWords } from "../wording";
import { setShared } from "./shared-settings";

const RULE_NAMES: Record<Alternative["id"], string> = {
  present: "Reach the end: the banks alive then, from the start that keeps the most data",
  most: "The banks that cover 90% of the period",
  dates: "The whole period: only the banks that cover 99% of it",
  banks: "Every bank: only the dates that they share",
};

function reasonsOf({ leftOut, shortenedBy, droppedDates }: PeriodResult, nameOf: (ticker: string) => string): string[] {
  const named = (tickers: string[]): string => listInWords(tickers.map(nameOf), 20);
  const cuts = Object.entries({ "starts late": shortenedBy?.start, "ends early": shortenedBy?.end });
  return [
    ...[...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
      const banks = leftOut.filter((entry) => entry.reason === reason).map(({ series }) => series);
      return `Left out: ${named(banks)} (${reason}).`;
    }),
    ...cuts.flatMap(([how, banks = []]) => (banks.length > 0 ? [`The sample ${how} because of ${named(banks)}.`] : [])),
    ...(droppedDates > 0 ? [`${counted(droppedDates, "date")} dropped because a listed bank had no value.`] : []),
  ];
}

export default function SampleDialog({ onClose }: { onClose(): void }): ReactElement {
  const { result, problem } = useAnalysis(period);
  const { sampleRule, minCoverage, frequency } = useSettings(period);
  const { name } = useBanks();
  const { words } = useStep();
  const size = (banks: number, { start, end, observations }: Alternative | PeriodResult): string =>
    words(`${counted(banks, "bank")}, ${datesInWords(start, end)}, ${counted(observations, "date")}`);
  return (
    <Dialog title="Sample" onClose={onClose}>
      {problem && <ProblemNote problem={problem} />}
      {result && (
        <>
          <p>
            <strong>{size(result.series.length, result)}</strong>
          </p>
          <ul className="reasons">
            {[...reasonsOf(result, name), ...(result.notes ?? [])].map((reason) => (
              <li key={reason}>{words(reason)}</li>
            ))}
          </ul>
          <div className="cards">
            {result.alternatives.map((other) => (
              <button
                key={other.id}
                type="button"
                aria-pressed={other.sampleRule === sampleRule && other.minCoverage === minCoverage}
                onClick={() => setShared({ sampleRule: other.sampleRule, minCoverage: other.minCoverage })}
              >
                <strong>{size(other.banks, other)}</strong> <span>{words(RULE_NAMES[other.id])}</span>
              </button>
            ))}
          </div>
        </>
      )}
      <p className="hint">
        {words("This is the sample of a period's tables. Charts over time use each bank while it is listed.")}
      </p>
      <div className="form sample-form">
        <Select
          label="Frequency"
          value={frequency}
          options={FREQUENCY_NAMES}
          onChange={(chosen) => setShared({ frequency: chosen })}
        />
        <Setting analysis={period} name="calendar" />
        <Setting analysis={period} name="sampleRule" />
        <Setting analysis={period} name="minCoverage" />
      </div>
    </Dialog>
  );
}
