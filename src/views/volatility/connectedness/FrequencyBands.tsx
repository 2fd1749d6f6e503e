import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed, percent, signed } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { Ranking } from "../../../charts/Ranking";
import { matrixTable } from "../../../charts/table";
import type { Band } from "../../../engine/analyses/spillovers";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { bandColour, bandName } from "./bands";
import { tableCaption, type SettledTable } from "./captions";
import { floorBar } from "./floor-bars";
import { NET_AXIS } from "./NetRanking";
import { offDiagonalLimit } from "./SpilloverTableFigure";

type Banded = SettledTable & { bands: Band[] };

function TotalByBand({ job }: { job: Job<Banded> }): ReactElement {
  const palette = usePalette();
  return (
    <Figure<Banded>
      title="Total connectedness by frequency"
      job={job}
      caption={tableCaption}
      notes={({ total }) => [
        `The bands add up to the TVC of ${percent(2)(total)}. They hold different numbers of frequencies, so compare each with its own floor, not with the others.`,
      ]}
      table={({ bands, total }) => ({
        columns: [
          { label: "Band" },
          ...["TVC, %", "Share of the TVC, %", "Noise floor, %"].map((label) => ({ label, format: fixed(2) })),
        ],
        rows: bands.map((band, at) => [
          ...[bandName(bands, at), band.total, (100 * band.total) / total, band.noiseFloor?.mean ?? NaN],
        ]),
      })}
      height={150}
    >
      {({ bands, settings }) => (
        <Ranking
          label="Total connectedness in each frequency band"
          bars={bands.flatMap(({ total, noiseFloor }, at) => [
            { id: `band:${at}`, label: bandName(bands, at), value: total, fill: bandColour(bands, at, palette) },
            ...(settings.placebo > 0 ? [floorBar(`band:${at}`, noiseFloor)] : []),
          ])}
          format={percent(2)}
          axisLabel="Total volatility connectedness (TVC), %"
        />
      )}
    </Figure>
  );
}

function NetByBand({ job }: { job: Job<Banded> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure<Banded>
      title="Net spillover by frequency"
      job={job}
      caption={tableCaption}
      notes={() => ["Banks are in the order of their whole net spillover, to which their bands add up."]}
      table={({ series, bands, net }) => ({
        columns: [
          { label: "Bank" },
          ...[...bands.map((_, at) => bandName(bands, at)), "All"].map((label) => ({ label, format: fixed(2) })),
        ],
        rows: descendingOrder(net).map((bank) => [
          ...[banks.name(series[bank]), ...bands.map((band) => band.net[bank]), net[bank]],
        ]),
        ids: descendingOrder(net).map((bank) => series[bank]),
      })}
    >
      {({ series, bands, net }) => (
        <Panels minWidth={270}>
          {bands.map((band, at) => (
            <Panel key={at} title={bandName(bands, at)}>
              <Ranking
                label={`Net spillover. ${bandName(bands, at)}`}
                bars={descendingOrder(net).map((bank) => ({ ...banks.item(series[bank]), value: band.net[bank] }))}
                format={signed(1)}
                axisLabel={NET_AXIS}
                domain={extentOf(bands.map((other) => other.net))}
              />
            </Panel>
          ))}
        </Panels>
      )}
    </Figure>
  );
}

function BandTable({ job }: { job: Job<Banded> }): ReactElement {
  const banks = useBanks();
  const [stored, setBand] = useOption("connectedness.band", 0);
  const bands = job.result?.bands ?? [];
  const chosen = stored in bands ? stored : 0;
  return (
    <Figure<Banded>
      title="Spillover table of one band"
      job={job}
      caption={(result) => `${bandName(bands, chosen)} · ${tableCaption(result)}`}
      notes={() => ["Cell by cell, the bands' tables add up to the whole table."]}
      table={({ series }) =>
        matrixTable("Receiver", series.map(banks.name), series.map(banks.name), bands[chosen].table, fixed(2))
      }
      controls={
        <Select
          label="Band"
          value={String(chosen)}
          options={bands.map((_, at): [string, string] => [String(at), bandName(bands, at)])}
          onChange={(at) => setBand(Number(at))}
        />
      }
    >
      {({ series }) => {
        const { table, from, to, net } = bands[chosen];
        const order = banks.orderByGroup(series);
        const items = order.map((bank) => banks.item(series[bank]));
        const values = order.map((row) => order.map((column) => table[row][column]));
        const texts = (margin: number[], format = fixed(1)): string[] => order.map((bank) => format(margin[bank]));
        return (
          <>
            <Heatmap
              label="Spillover table of one band"
              rows={items}
              columns={items}
              values={values}
              rowTitle="Receiver"
              columnTitle="Source"
              scale={{ kind: "sequential", max: offDiagonalLimit(bands.map((band) => band.table)) }}
              legend="Share of the receiver's whole forecast-error variance, %"
              format={fixed(1)}
              isMuted={(row, column) => row === column}
              describe={(row, column) =>
                `${percent(2)(values[row][column])} of ${items[row].label}'s variance ${row === column ? "is its own" : `comes from ${items[column].label}`} in this band`
              }
              marginColumns={[{ label: "FROM", texts: texts(from) }]}
              marginRows={[
                { label: "TO", texts: texts(to) },
                { label: "NET", texts: texts(net, signed(1)) },
              ]}
            />
            <Legend entries={banks.groupLegend(series)} />
          </>
        );
      }}
    </Figure>
  );
}

export function FrequencyBands({ job }: { job: Job<SettledTable> }): ReactElement {
  const { result } = job;
  const banded = { ...job, result: result?.bands && { ...result, bands: result.bands } };
  return (
    <>
      <TotalByBand job={banded} />
      <NetByBand job={banded} />
      <BandTable job={banded} />
    </>
  );
}
