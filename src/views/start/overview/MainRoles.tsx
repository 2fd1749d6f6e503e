import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { fixed, signed } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking } from "../../../charts/Ranking";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { doubtInWords, doubtOf, whiskerNote } from "../../volatility/connectedness/doubt";
import type { Connectedness } from "../../volatility/connectedness/period-runs";
import { useResampled } from "../../volatility/connectedness/use-resampled";
import { ViewLink } from "./ViewLink";

const EACH_END = 5;

function mainBanks({ net }: Connectedness): number[] {
  return descendingOrder(net).filter((_, place) => place < EACH_END || place >= net.length - EACH_END);
}

interface Props {
  job: Job<Connectedness>;
  /** The bootstrap is the page's dearest job, so it waits for the others. */
  mayResample: boolean;
}

export function MainRoles({ job, mayResample }: Props): ReactElement {
  const resampled = useResampled(mayResample);
  const intervals = resampled?.status === "done" ? resampled.result?.intervals : undefined;
  const banks = useBanks();
  const { warm, cool, noise } = usePalette();
  return (
    <Figure<Connectedness>
      title="Main transmitters and receivers"
      job={resampled?.status === "running" ? { ...job, status: "running", computations: resampled.computations } : job}
      caption={periodCaption}
      table={(result) => ({
        columns: [{ label: "Bank" }, ...["To", "From", "Net"].map((label) => ({ label, format: fixed(2) }))],
        rows: mainBanks(result).map((bank) => [
          banks.name(result.series[bank]),
          result.to[bank],
          result.from[bank],
          result.net[bank],
        ]),
        ids: mainBanks(result).map((bank) => result.series[bank]),
      })}
      notes={() => (intervals ? [whiskerNote(intervals)] : [])}
      warnings={({ warnings }) => warnings}
      controls={
        <>
          <ViewLink view="connectedness">All banks</ViewLink>
          <ViewLink view="compare">Do other methods agree?</ViewLink>
        </>
      }
    >
      {(result) => (
        <>
          <Ranking
            label="The banks with the highest and lowest net spillover"
            bars={mainBanks(result).map((bank) => ({
              ...banks.item(result.series[bank]),
              value: result.net[bank],
              ...doubtOf(intervals, "net", bank),
              description: `${banks.name(result.series[bank])}: ${signed(1)(result.net[bank])} points${doubtInWords(intervals, "net", bank)}`,
            }))}
            format={signed(1)}
            axisLabel="Sent less received, percentage points"
          />
          <Legend
            entries={[
              { label: "Net transmitter", colour: warm },
              { label: "Net receiver", colour: cool },
              ...(mainBanks(result).some((bank) => doubtOf(intervals, "net", bank).doubtful)
                ? [{ label: "Cannot be told from zero", colour: noise }]
                : []),
              ...banks.groupLegend(mainBanks(result).map((bank) => result.series[bank])),
            ]}
          />
        </>
      )}
    </Figure>
  );
}
