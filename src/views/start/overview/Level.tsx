import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, percent } from "../../../charts/format";
import { TimeSeries } from "../../../charts/TimeSeries";
import type { Span } from "../../../engine/analyses/today";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { Reading } from "./Reading";
import { historySentence, levelSentence, type Briefing } from "./system-words";
import { ViewLink } from "./ViewLink";

interface Props {
  job: Job<Briefing>;
  span: Span;
  /** The view's finding is the level, and its notes are this result's. */
  isHeadline: boolean;
  faults: string[];
}

export function Level({ job, span, isHeadline, faults }: Props): ReactElement {
  const periods = usePeriods();
  const banks = useBanks();
  const { accent, muted } = usePalette();
  return (
    <Figure
      title="How connected the system is"
      job={job}
      caption={({ history, start, end, observations }) =>
        history
          ? captionOf(`${observations}-day windows`, datesInWords(history.dates[0], end))
          : datesInWords(start, end)
      }
      table={({ history, end, total }) => ({
        columns: [{ label: "Date" }, { label: "Total connectedness, %", format: fixed(2) }],
        rows: history?.dates.map((date, window) => [date, history.total[window]]) ?? [[end, total]],
      })}
      warnings={({ warnings }) => [...faults, ...warnings]}
      notes={({ noiseFloor, withinNoise, history, settings }) => [
        ...(noiseFloor && !withinNoise ? [`Unrelated banks would give ${percent(0)(noiseFloor.mean)}.`] : []),
        ...(history
          ? [
              `New data revise no past value${typeof settings.lags === "number" ? "" : ", unless they change the number of lags"}.`,
            ]
          : []),
      ]}
      height={330}
    >
      {(result) => {
        const { history, marketTwin } = result;
        const text =
          `${isHeadline ? "" : levelSentence(result, false)} ${historySentence(result, span, banks.name)}`.trim();
        return (
          <>
            {text && <Reading text={text}>{history && <ViewLink view="rolling">Over time</ViewLink>}</Reading>}
            {history && (
              <TimeSeries
                label="Total connectedness on a trailing window"
                yLabel="Share of a bank's variance that comes from other banks, %"
                format={percent(1)}
                lines={[{ label: "", x: daysOf(history.dates), y: history.total, colour: accent, width: 1.7 }]}
                rules={
                  marketTwin && [
                    { value: marketTwin.mean, label: "The market alone, in the last window", colour: muted },
                  ]
                }
                periods={periods}
                height={230}
              />
            )}
          </>
        );
      }}
    </Figure>
  );
}
