import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, signed, whole } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking, type Bar } from "../../../charts/Ranking";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords, transformInWords } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import { modelCaption } from "./captions";
import { NOT_RANKED, sendersOf } from "./finding";
import { bankBar, SENDER_LABEL, spanOfBars } from "./NetRanking";
import { problemsOf, type PeriodRun, type PeriodRuns } from "./period-runs";
import { otherWarnings } from "./SpilloverTableFigure";

const LISTS = {
  transmitters: "Highest NET",
  receivers: "Lowest NET",
  to: "Most sent (TO)",
  from: "Most received (FROM)",
};
const MEASURES = { transmitters: "net", receivers: "net", to: "to", from: "from" } as const;
const LIST_LENGTH = 10;

interface Place {
  ticker: string;
  /** Its position among the period's banks. */
  bank: number;
  value: number;
  rank: number;
  /** Places gained since the period before; NaN if it was not in that. */
  gained: number;
}

function placesIn(periods: PeriodRun[], list: keyof typeof LISTS): Place[][] {
  const ranked = periods.map(({ result }) => {
    if (result.withinNoise) return [];
    const values = result[MEASURES[list]];
    const order = descendingOrder(list === "receivers" ? values.map((value) => -value) : values);
    return order.map((bank, at) => ({ ticker: result.series[bank], bank, value: values[bank], rank: at + 1 }));
  });
  return ranked.map((places, period) =>
    places.map((place) => ({
      ...place,
      gained: (ranked[period - 1]?.find(({ ticker }) => ticker === place.ticker)?.rank ?? NaN) - place.rank,
    })),
  );
}

function changeInWords(gained: number): string {
  if (Number.isNaN(gained)) return "new";
  return gained === 0 ? "=" : `${gained > 0 ? "↑" : "↓"}${Math.abs(gained)}`;
}

export function PeriodsCompared({ runs }: { runs: PeriodRuns }): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const [list, setList] = useChoiceOption("connectedness.list", LISTS);
  const named = (all: PeriodRun[]): PeriodRun[] => all.filter((period) => period.named);
  return (
    <Figure
      title="Periods side by side"
      job={runs.job}
      caption={([{ result }]) =>
        captionOf(
          `Top ${LIST_LENGTH}: ${LISTS[list].replace(/^./, (letter) => letter.toLowerCase())}`,
          transformInWords(result.transform),
          modelCaption(result.settings),
        )
      }
      warnings={(all) => [
        ...problemsOf(runs),
        ...named(all).flatMap(({ name, result }) => otherWarnings(result).map((warning) => `${name}: ${warning}`)),
      ]}
      notes={(all) => [
        `Whiskers are bootstrap intervals${MEASURES[list] === "net" ? ", and pale bands what the market alone would give" : ""}.`,
        ...(named(all).length > 1
          ? ["Arrows count places gained or lost since the period before; they are not tested."]
          : []),
      ]}
      table={(all) => ({
        columns: [
          { label: "Period" },
          { label: "Bank" },
          { label: "Rank", format: whole },
          { label: MEASURES[list].toUpperCase(), format: fixed(2) },
          { label: "Places gained", format: signed(0) },
          ...["Low", "High"].map((label) => ({ label, format: fixed(2), help: "Bootstrap interval" })),
        ],
        rows: placesIn(named(all), list).flatMap((places, at) =>
          places.map(({ ticker, bank, rank, value, gained }) => [
            named(all)[at].name,
            banks.name(ticker),
            rank,
            value,
            gained,
            ...(["low", "high"] as const).map(
              (end) => named(all)[at].result.intervals?.[MEASURES[list]][bank][end] ?? NaN,
            ),
          ]),
        ),
      })}
      controls={<Select label="Rank" value={list} options={LISTS} onChange={setList} />}
    >
      {(all) => {
        const periods = named(all);
        const places = placesIn(periods, list);
        const lists = periods.map(({ result }, at) =>
          places[at].slice(0, LIST_LENGTH).map(({ bank, gained }): Bar => ({
            ...bankBar(result, bank, MEASURES[list], banks, palette),
            note: places[at - 1]?.length > 0 ? changeInWords(gained) : undefined,
          })),
        );
        const hasSender = MEASURES[list] === "net" && periods.some(({ result }) => sendersOf(result.claims).length > 0);
        return (
          <>
            <Panels minWidth={290}>
              {periods.map(({ name, result }, at) => (
                <Panel
                  key={name}
                  title={`${name}: TVC ${percent(2)(result.total)}`}
                  note={
                    result.withinNoise
                      ? NOT_RANKED
                      : captionOf(datesInWords(result.start, result.end), `${result.series.length} banks`)
                  }
                >
                  <Ranking
                    label={`${LISTS[list]}, ${name}`}
                    bars={lists[at]}
                    format={fixed(1)}
                    axisLabel={`${MEASURES[list].toUpperCase()}, percentage points`}
                    domain={spanOfBars(lists.flat())}
                  />
                </Panel>
              ))}
            </Panels>
            {hasSender && <Legend entries={[{ label: SENDER_LABEL, colour: palette.warm }]} />}
          </>
        );
      }}
    </Figure>
  );
}
