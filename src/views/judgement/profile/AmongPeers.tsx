import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed } from "../../../charts/format";
import { Ranking } from "../../../charts/Ranking";
import { TimeSeries } from "../../../charts/TimeSeries";
import type { peers } from "../../../engine/analyses/judgement";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { daysOf } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { Job, ResultOf } from "../../../study/use-analysis";

type Peers = ResultOf<typeof peers>;

const CLOSEST = 6;
const caption = ({ dates, peers: others }: Peers): string =>
  captionOf(datesInWords(dates[0], dates.at(-1)), counted(others.length, "peer"));

export function PriceAgainstPeers({ job }: { job: Job<Peers> }): ReactElement {
  const banks = useBanks();
  const { accent, muted, noise } = usePalette();
  return (
    <Figure<Peers>
      title="Price against its peers"
      job={job}
      caption={caption}
      table={({ bank, dates, price, low, median, high }) => ({
        columns: [
          { label: "Date" },
          ...[banks.name(bank), "Lower quartile", "Median peer", "Upper quartile"].map((label) => ({
            label,
            format: fixed(1),
          })),
        ],
        rows: dates.map((date, row) => [date, price[row], low[row], median[row], high[row]]),
      })}
      height={220}
    >
      {({ bank, dates, price, low, median, high }) => {
        const x = daysOf(dates);
        return (
          <TimeSeries
            label="The bank's price against its peers'"
            yLabel="Price, 100 at the start"
            lines={[
              { label: banks.name(bank), x, y: price, colour: accent, width: 1.8 },
              { label: "Median peer", x, y: median, colour: muted, width: 1 },
            ]}
            bands={[{ label: "Middle half", x, low, high, colour: noise, opacity: 0.4 }]}
            format={fixed(1)}
            height={200}
          />
        );
      }}
    </Figure>
  );
}

export function MovesWith({ job }: { job: Job<Peers> }): ReactElement {
  const banks = useBanks();
  const { accent } = usePalette();
  return (
    <Figure<Peers>
      title="Whom it moves with"
      job={job}
      caption={caption}
      table={({ peers: others }) => ({
        columns: [
          { label: "Bank" },
          { label: "Correlation", format: fixed(2) },
          { label: "The year before", format: fixed(2) },
        ],
        rows: others.map(({ series, correlation, before = NaN }) => [banks.name(series), correlation, before]),
        ids: others.map(({ series }) => series),
      })}
      notes={() => ["Moving together is no sign that one affects the other."]}
      height={160}
    >
      {({ peers: others }) => (
        <Ranking
          label="The banks that it moves with most"
          bars={others.slice(0, CLOSEST).map(({ series, correlation, before }) => ({
            ...{ ...banks.item(series), value: correlation, fill: accent },
            note: before === undefined ? undefined : `was ${fixed(2)(before)}`,
          }))}
          format={fixed(2)}
          axisLabel="Correlation of daily returns"
        />
      )}
    </Figure>
  );
}
