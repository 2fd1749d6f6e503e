import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { dateInWords } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { Ranking } from "../../../charts/Ranking";
import { descendingOrder, indices } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { columnMeans } from "./averages";
import { indexCaption, MEASURE_KEYS, MEASURES, unitOf, type RiskIndex } from "./captions";

interface Props {
  job: Job<RiskIndex>;
  dates: ViewDates;
  /** The picked window, if any. */
  picked?: number;
  /** Some window lies above the market, and some lead passes its test. */
  isRanked: boolean;
}

export function Rankings({ job, dates, picked, isRanked }: Props): ReactElement {
  const banks = useBanks();
  const { warm, cool } = usePalette();
  const fills = { transmitted: warm, received: cool, net: undefined };
  const windowsOf = (result: RiskIndex): number[] => {
    if (picked !== undefined) return [picked];
    const days = daysOf(result.dates);
    const [from, to] = dates.zooming.zoom ?? [-Infinity, Infinity];
    const inView = indices(days.length).filter((window) => days[window] >= from && days[window] <= to);
    const above = inView.filter((window) => isRanked && result.aboveMarket?.[window]);
    return [above, inView].find(({ length }) => length > 0) ?? indices(days.length);
  };
  const standsOut = (result: RiskIndex): boolean =>
    isRanked && windowsOf(result).every((window) => result.aboveMarket?.[window]);
  const orderOf = (result: RiskIndex, values: number[]): number[] =>
    standsOut(result) ? descendingOrder(values) : banks.orderByGroup(result.series);
  const meansOf = (result: RiskIndex): number[][] =>
    MEASURE_KEYS.map((measure) =>
      columnMeans(windowsOf(result).map((window) => result[measure][window])).map(
        (part) => unitOf(result).factor * part,
      ),
    );
  const spanOf = (result: RiskIndex): string => {
    const ends = windowsOf(result).map((window) => result.dates[window]);
    return ends.length > 1
      ? `Mean of the windows ${standsOut(result) ? "above the market, " : ""}ending ${datesInWords(ends[0], ends.at(-1))}`
      : `The window to ${dateInWords(ends[0])}`;
  };
  const ends = job.result?.dates ?? [];
  return (
    <Figure
      title="The index by bank"
      job={job}
      caption={(result) => captionOf(spanOf(result), indexCaption(result).replace("Windows", "windows"))}
      table={(result) => {
        const { name, format } = unitOf(result);
        const means = meansOf(result);
        const order = orderOf(result, means[0]);
        return {
          columns: [{ label: "Bank" }, ...MEASURE_KEYS.map((key) => ({ label: `${MEASURES[key]}, ${name}`, format }))],
          rows: order.map((bank) => [banks.name(result.series[bank]), ...means.map((parts) => parts[bank])]),
          ids: order.map((bank) => result.series[bank]),
        };
      }}
      controls={
        <Select
          label="Window"
          value={picked === undefined ? "" : ends[picked]}
          options={[
            ["", "Mean of those in view"],
            ...ends.map((end): [string, string] => [end, `To ${dateInWords(end)}`]),
          ]}
          onChange={(end) => dates.setDate(end || undefined)}
        />
      }
      notes={(result) => [
        "A link counts as transmitted by the bank whose tail day comes first.",
        standsOut(result)
          ? "The order describes these windows, and is not tested."
          : "These parts cannot be told from what the market alone gives, so banks are not ranked.",
      ]}
      height={420}
    >
      {(result) => {
        const { name, format } = unitOf(result);
        const means = meansOf(result);
        const gross = extentOf([[0], means[0], means[1]]);
        return (
          <>
            <Panels minWidth={270}>
              {MEASURE_KEYS.map((measure, at) => (
                <Panel key={measure} title={MEASURES[measure]}>
                  <Ranking
                    label={`${MEASURES[measure]}, by bank`}
                    bars={orderOf(result, means[at]).map((bank) => ({
                      ...banks.item(result.series[bank]),
                      value: means[at][bank],
                      fill: fills[measure],
                      doubtful: !standsOut(result),
                    }))}
                    format={format}
                    axisLabel={`${MEASURES[measure]}, ${name}`}
                    domain={measure === "net" ? undefined : gross}
                  />
                </Panel>
              ))}
            </Panels>
            <Legend entries={banks.groupLegend(result.series)} />
          </>
        );
      }}
    </Figure>
  );
}
