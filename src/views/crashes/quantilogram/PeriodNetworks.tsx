import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { Legend } from "../../../charts/Legend";
import { NETWORK_LAYOUTS, type NetworkLink } from "../../../charts/network/graph";
import { usePeriods } from "../../../shell/use-dates";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, datesInWords, sampleNotes, transformInWords } from "../../../shell/wording";
import { setChoices, useChoiceOption } from "../../../study/store";
import { densityText, tailCaption, testCaption, type TailResult } from "./captions";
import { drawnLinks, type Threshold } from "./links";
import { LooserTests, type Loosen } from "./NoLinks";
import type { TailRuns } from "./period-runs";
import { linkTable, nodeLegend, TailGraph, type GraphFrame } from "./TailGraph";

interface Props {
  runs: TailRuns;
  frame: GraphFrame;
  threshold: Threshold;
  loosen: Loosen;
  onPickLink(link: NetworkLink): void;
}

const MISSES = {
  test: "No pair passes the test; the nearest are dashed.",
  threshold: "No link reaches the threshold; the strongest are dashed.",
};

function isNearlyEmpty({ network, series }: TailResult): boolean {
  return network.links < series.length / 4;
}

export function PeriodNetworks({ runs, frame, threshold, loosen, onPickLink }: Props): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const periods = usePeriods();
  const [layout] = useChoiceOption("quantilogram.layout", NETWORK_LAYOUTS);
  const noteOn = (result: TailResult): string => {
    const { missed } = drawnLinks(result, threshold.value);
    return captionOf(datesInWords(result.start, result.end), missed && MISSES[missed]);
  };
  const pickIn = (name: string, link: NetworkLink): void => {
    setChoices({ period: periods.find((period) => period.name === name)?.name });
    onPickLink(link);
  };
  return (
    <Figure
      title="Crash networks side by side"
      job={runs.all}
      caption={([{ result }]) =>
        captionOf(
          `Links of ${threshold.text} or more`,
          transformInWords(result.transform),
          tailCaption(result.settings),
          testCaption(result.settings),
        )
      }
      table={(all) => ({
        columns: [{ label: "Period" }, ...linkTable([], banks).columns],
        rows: all.flatMap(({ name, result }) =>
          linkTable(drawnLinks(result, threshold.value).links, banks).rows.map((row) => [name, ...row]),
        ),
      })}
      warnings={() => runs.doubts}
      notes={(all) => [
        "All panels share one threshold, one layout and one scale.",
        ...all.flatMap(({ name, result: { leftOut } }) =>
          sampleNotes({ leftOut }, banks.name).map((note) => `${name}. ${note}`),
        ),
      ]}
      height={900}
    >
      {(all) => (
        <>
          {all.some(({ result }) => isNearlyEmpty(result)) && (
            <div className="notice">
              A short period has few tail days, so a strict test passes few pairs in it, or none.{" "}
              <LooserTests settings={all[0].result.settings} loosen={loosen} />
            </div>
          )}
          <Panels minWidth={380}>
            {all.map(({ name, result }) => (
              <Panel key={name} title={`${name}: density ${densityText(result.density)}`} note={noteOn(result)}>
                <TailGraph
                  label={`Crash network, ${name}`}
                  {...{ result, frame, layout }}
                  compact
                  onPickLink={(link) => pickIn(name, link)}
                />
              </Panel>
            ))}
          </Panels>
          <Legend entries={nodeLegend(frame.series, banks, palette)} />
        </>
      )}
    </Figure>
  );
}
