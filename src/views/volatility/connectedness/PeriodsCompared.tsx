import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { fixed, percent, signed, whole } from "../../../charts/format";
import { extentOf } from "../../../charts/marks";
import { Ranking, type Bar } from "../../../charts/Ranking";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords, sampleNotes, transformInWords } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import { modelCaption } from "./captions";
import { doubtInWords, doubtOf, levelOf } from "./doubt";
import { problemsOf, type PeriodRun, type PeriodRuns } from "./period-runs";

const LISTS = {
  transmitters: "Net transmitters",
  receivers: "Net receivers",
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

function intervalNotes(periods: PeriodRun[]): string[] {
  const intervals = periods.find(({ result }) => result.intervals)?.result.intervals;
  return intervals
    ? [`Whiskers are ${levelOf(intervals)} bootstrap intervals; a grey bar cannot be told from zero.`]
    : [];
}

export function PeriodsCompared({ runs }: { runs: PeriodRuns }): ReactElement {
  const banks = useBanks();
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
        ...named(all).flatMap(({ name, result }) => result.warnings.map((warning) => `${name}: ${warning}`)),
      ]}
      notes={(all) => [
        ...(named(all).length > 1 ? ["Arrows count places gained or lost since the period before."] : []),
        ...intervalNotes(named(all)),
        ...named(all).flatMap(({ name, result }) =>
          sampleNotes({ leftOut: result.leftOut }, banks.name).map((note) =>
            note.replace("Left out", `Left out of ${name}`),
          ),
        ),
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
            ...(doubtOf(named(all)[at].result.intervals, MEASURES[list], bank).interval ?? [NaN, NaN]),
          ]),
        ),
      })}
      controls={runs.jobs.length > 1 && <Select label="Rank" value={list} options={LISTS} onChange={setList} />}
    >
      {(all) => {
        const periods = named(all);
        if (periods.length === 0)
          return (
            <p className="notice">
              To compare periods, drag on the timeline above, use “Edit periods”, or apply a preset.
            </p>
          );
        const lists = placesIn(periods, list).map((places, at) =>
          places.slice(0, LIST_LENGTH).map(({ ticker, bank, value, gained }): Bar => {
            const { intervals } = periods[at].result;
            return {
              ...banks.item(ticker),
              value,
              ...doubtOf(intervals, MEASURES[list], bank),
              note: at > 0 ? changeInWords(gained) : undefined,
              description: `${banks.name(ticker)}: ${fixed(1)(value)}${doubtInWords(intervals, MEASURES[list], bank)}`,
            };
          }),
        );
        const domain = extentOf([[0], ...lists.flat().map(({ value, interval = [] }) => [value, ...interval])]);
        return (
          <Panels minWidth={290}>
            {periods.map(({ name, result }, at) => (
              <Panel
                key={name}
                title={`${name}: TVC ${percent(2)(result.total)}`}
                note={captionOf(datesInWords(result.start, result.end), `${result.series.length} banks`)}
              >
                <Ranking
                  label={`${LISTS[list]}, ${name}`}
                  bars={lists[at]}
                  format={fixed(1)}
                  axisLabel={`${MEASURES[list].toUpperCase()}, percentage points`}
                  domain={domain}
                />
              </Panel>
            ))}
          </Panels>
        );
      }}
    </Figure>
  );
}
