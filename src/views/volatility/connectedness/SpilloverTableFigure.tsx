import type { ReactElement } from "react";
import { fixed, percent, signed, whole } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Legend } from "../../../charts/Legend";
import type { Table } from "../../../charts/table";
import { quantile, sum } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { sampleNotes } from "../../../shell/wording";
import { useStudy } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { tableCaption, type SettledTable } from "./captions";

const oneDecimal = fixed(1);
const share = percent(1);

/** A scale's upper end for the cells off the diagonal: a few very large ones should not wash out the rest. */
export function offDiagonalLimit(matrices: (number[][] | undefined)[]): number {
  const cells = matrices.flatMap((matrix = []) => matrix.flatMap((row, at) => row.toSpliced(at, 1).map(Math.abs)));
  return quantile(cells, cells.length > 200 ? 0.995 : 1) || 1;
}

function asTable({ series, table, from, to, net, total }: SettledTable, banks: Banks): Table {
  const format = fixed(2);
  return {
    columns: [{ label: "Receiver" }, ...[...series.map(banks.name), "FROM"].map((label) => ({ label, format }))],
    rows: [
      ...series.map((ticker, row) => [banks.name(ticker), ...table[row], from[row]]),
      ["TO", ...to, sum(to)],
      ["NET", ...net, ""],
      ["TVC", ...series.map(() => ""), total],
    ],
    ids: series,
  };
}

/** Works the margins out for one bank, so that the reader can check them by hand. */
function workedExample({ series, table, from, to, net, total }: SettledTable, banks: Banks, picked?: string): string {
  const bank = Math.max(0, series.indexOf(picked ?? ""));
  return (
    `Each row adds up to 100: ${banks.name(series[bank])} has ${oneDecimal(table[bank][bank])} of its own (grey) + ${oneDecimal(from[bank])} FROM others. ` +
    `Its column sends ${oneDecimal(to[bank])} TO others, so its NET is ${oneDecimal(to[bank])} − ${oneDecimal(from[bank])} = ${signed(1)(net[bank])}. ` +
    `FROM and TO both add up to ${oneDecimal(sum(from))}, which over ${series.length} banks is the TVC, ${percent(2)(total)}.`
  );
}

function estimatorNotes({ elasticNet, series, lags, settings }: SettledTable): string[] {
  if (elasticNet) {
    const slopes = whole(lags * series.length ** 2);
    return [
      `The elastic net keeps ${whole(sum(elasticNet.nonZero))} of ${slopes} slopes; it does not shrink links within a day.`,
    ];
  }
  return settings.estimator === "quantile" && settings.quantile !== 0.5
    ? ["Away from the median even unrelated banks score high, so compare the TVC with its noise floor."]
    : [];
}

export function SpilloverTableFigure({
  title,
  job,
  limit,
}: {
  title: string;
  job: Job<SettledTable>;
  limit?: number;
}): ReactElement {
  const banks = useBanks();
  const picked = useStudy((study) => study.choices.picked);
  return (
    <Figure
      title={title}
      job={job}
      caption={tableCaption}
      table={(result) => asTable(result, banks)}
      warnings={({ warnings }) => warnings}
      notes={(result) => [
        workedExample(result, banks, picked),
        ...estimatorNotes(result),
        ...sampleNotes(result, banks.name),
      ]}
      height={860}
    >
      {({ series, table, from, to, net }) => {
        const order = banks.orderByGroup(series);
        const items = order.map((bank) => banks.item(series[bank]));
        const values = order.map((row) => order.map((column) => table[row][column]));
        const texts = (margin: number[], format = oneDecimal): string[] => order.map((bank) => format(margin[bank]));
        const received = (at: number): string =>
          `${share(from[order[at]])} of ${items[at].label}'s variance comes from other banks`;
        const grandTotal = oneDecimal(sum(from));
        return (
          <>
            <Heatmap
              label="Spillover table"
              rows={items}
              columns={items}
              values={values}
              rowTitle="Receiver"
              columnTitle="Source"
              scale={{ kind: "sequential", max: limit ?? offDiagonalLimit([table]) }}
              legend="Share of the receiver's forecast-error variance, %"
              format={oneDecimal}
              isMuted={(row, column) => row === column}
              describe={(row, column) =>
                `${share(values[row][column])} of ${items[row].label}'s variance ${row === column ? "is its own" : `comes from ${items[column].label}`}`
              }
              marginColumns={[{ label: "FROM", texts: texts(from), describe: received }]}
              marginRows={[
                {
                  label: "TO",
                  texts: texts(to),
                  corners: [grandTotal],
                  describe: (at) =>
                    `${items[at].label}'s shares in other banks add up to ${oneDecimal(to[order[at]])} points`,
                },
                { label: "− FROM", texts: texts(from), corners: [grandTotal], describe: received },
                {
                  label: "= NET",
                  texts: texts(net, signed(1)),
                  corners: [oneDecimal(0)],
                  describe: (at) => `${items[at].label} is a net ${net[order[at]] > 0 ? "transmitter" : "receiver"}`,
                },
              ]}
            />
            <Legend entries={banks.groupLegend(series)} />
          </>
        );
      }}
    </Figure>
  );
}
