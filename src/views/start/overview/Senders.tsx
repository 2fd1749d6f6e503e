import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, signed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking, type Bar } from "../../../charts/Ranking";
import type { Table } from "../../../charts/table";
import type { Span } from "../../../engine/analyses/today";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { Reading } from "./Reading";
import { sendersSentence, type Briefing } from "./system-words";
import { ViewLink } from "./ViewLink";

const EACH_END = 5;
const points = signed(1);

export function Senders({ job, span }: { job: Job<Briefing>; span: Span }): ReactElement {
  const banks = useBanks();
  const { warm, noise, accent } = usePalette();
  const shownOf = ({ order, senders }: Briefing): string[] =>
    order.filter((ticker, place) => place < EACH_END || place >= order.length - EACH_END || senders?.includes(ticker));
  const barsOf = (result: Briefing): Bar[] =>
    shownOf(result).map((ticker) => {
      const bank = result.series.indexOf(ticker);
      const twin = result.marketTwin?.net[bank];
      const alone = twin ? `, where the market alone gives ${points(twin.low)} to ${points(twin.high)}` : "";
      return {
        ...{ ...banks.item(ticker), colour: undefined, value: result.net[bank], fill: warm },
        reference: twin,
        doubtful: !result.senders?.includes(ticker),
        description: `${banks.name(ticker)}: ${points(result.net[bank])} points${alone}`,
      };
    });
  const tableOf = ({ order, series, to, from, net, marketTwin, senders, changes }: Briefing): Table => ({
    columns: [
      { label: "Bank" },
      ...["To", "From", "Net", "Net from the market alone"].map((label) => ({ label, format: fixed(2) })),
      { label: "Beyond the market" },
      { label: `Change in net over the ${span}`, format: points, detail: true },
    ],
    rows: order.map((ticker) => {
      const bank = series.indexOf(ticker);
      return [
        ...[banks.name(ticker), to[bank], from[bank], net[bank], marketTwin?.net[bank].mean ?? NaN],
        senders ? (senders.includes(ticker) ? "Yes" : "No") : "",
        changes[span]?.banks.find((change) => change.series === ticker)?.value ?? NaN,
      ];
    }),
    ids: order,
  });
  return (
    <Figure<Briefing>
      title="Who sends and who receives"
      job={job}
      caption={periodCaption}
      table={tableOf}
      notes={(result) => [
        ...(shownOf(result).length < result.order.length ? ["The banks in the middle are left out."] : []),
        "Some bars pass their band by chance, and the test allows for that.",
      ]}
      height={330}
    >
      {(result) => (
        <>
          <Reading text={sendersSentence(result, banks.name)}>
            <ViewLink view="compare">Do other methods agree?</ViewLink>
          </Reading>
          <Ranking
            label="The banks with the highest and lowest net spillover"
            bars={barsOf(result)}
            format={points}
            axisLabel="Sent less received, percentage points"
          />
          <Legend
            entries={[
              ...(result.senders?.length ? [{ label: "Sends beyond the market", colour: warm }] : []),
              { label: "Net spillover", colour: noise },
              ...(result.marketTwin
                ? [{ label: "The market alone (90% range)", colour: accent, mark: "band" as const }]
                : []),
            ]}
          />
        </>
      )}
    </Figure>
  );
}
