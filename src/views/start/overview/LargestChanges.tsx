import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { dateInWords, signed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking } from "../../../charts/Ranking";
import { useBanks } from "../../../shell/use-banks";
import { useActivePeriod } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import type { Rolling } from "../../volatility/rolling/captions";
import { latestWindow, recentChanges } from "./readings";
import { NO_EARLIER_WINDOW } from "./sentences";
import { ViewLink } from "./ViewLink";

const MOST_BANKS = 10;
const format = signed(1);

export function LargestChanges({ job }: { job: Job<Rolling> }): ReactElement {
  const banks = useBanks();
  const { ink, noise, warm, cool } = usePalette();
  const until = useActivePeriod()?.to;
  const { result } = job;
  const changes = result && recentChanges(result, latestWindow(result, until));
  const largest = changes?.banks.slice(0, MOST_BANKS).sort((a, b) => b.value - a.value) ?? [];
  return (
    <Figure
      title="Largest recent changes"
      job={job}
      caption={({ settings }) =>
        changes
          ? `The ${settings.window} days to ${dateInWords(changes.after)} against those to ${dateInWords(changes.before)}`
          : ""
      }
      table={() => ({
        columns: [
          { label: "Bank" },
          ...["Change in net spillover", "Usual change, 5% point", "Usual change, 95% point"].map((label) => ({
            label,
            format,
          })),
        ],
        rows: largest.map(({ series, value, usual }) => [banks.name(series), value, ...usual]),
        ids: largest.map(({ series }) => series),
      })}
      controls={
        <>
          <ViewLink view="rolling">Every bank and date</ViewLink>
          <ViewLink view="profile">One bank in depth</ViewLink>
        </>
      }
    >
      {() =>
        largest.length === 0 ? (
          <p className="notice">{NO_EARLIER_WINDOW}</p>
        ) : (
          <>
            <Ranking
              label="The largest changes in net spillover"
              bars={largest.map(({ series, value, usual, unusual }) => ({
                ...{ ...banks.item(series), value, interval: usual, doubtful: !unusual },
                description: `${banks.name(series)}: ${format(value)} points, where nine in ten of its changes lie from ${format(usual[0])} to ${format(usual[1])}`,
              }))}
              format={format}
              axisLabel="Change in net spillover, percentage points"
            />
            <Legend
              entries={[
                { label: "The bank's usual range (90% of its changes)", colour: ink, mark: "line", size: 1 },
                { label: "Within it", colour: noise },
                ...(largest.some(({ unusual, value }) => unusual && value > 0)
                  ? [{ label: "Unusual rise", colour: warm }]
                  : []),
                ...(largest.some(({ unusual, value }) => unusual && value <= 0)
                  ? [{ label: "Unusual fall", colour: cool }]
                  : []),
                ...banks.groupLegend(largest.map(({ series }) => series)),
              ]}
            />
          </>
        )
      }
    </Figure>
  );
}
