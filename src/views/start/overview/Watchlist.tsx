import type { ReactElement, ReactNode } from "react";
import { dateInWords, plainPercent } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import type { Span } from "../../../engine/analyses/today";
import { shortfallDynamic } from "../../../engine/analyses/yardsticks";
import { packedRow, type PackedMatrix } from "../../../engine/numerics/packed-matrix";
import { counted } from "../../../engine/words";
import { Select } from "../../../shell/controls/inputs";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useStep } from "../../../shell/use-step";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, forThePage } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import { useAnalysis, type Job, type ResultOf } from "../../../study/use-analysis";
import { watchColumns, type Shortfall, type Watch, type WatchColumn } from "./watch-columns";
import { changeSentence } from "./watch-words";
import { WatchTable } from "./WatchTable";

const SHORTFALLS = { trailing: "Last year's returns", dynamic: "Dynamic model" };

type Dynamic = ResultOf<typeof shortfallDynamic>;

/** The dynamic model's last date, for the watchlist's banks. */
function latestShortfall({ series, srisk }: Watch, dynamic: Dynamic): Shortfall {
  const latest = (matrix: PackedMatrix): number[] => {
    const row = packedRow(matrix, dynamic.dates.length - 1);
    return series.map((ticker) => row[dynamic.series.indexOf(ticker)] ?? NaN);
  };
  return { mes: latest(dynamic.mes), srisk: srisk && latest(dynamic.srisk) };
}

function tableOf({ series, order, strain }: Watch, columns: WatchColumn[], banks: Banks): Table {
  const verdicts = { usual: "Within", strained: "Outside", unknown: "Too new" };
  return {
    columns: [
      { label: "Bank" },
      { label: "Usual range" },
      ...columns.map(({ name, label, format, help, group }) => ({
        ...{ label: name, short: label === "Annual" ? "Volatility" : label, format, help },
        detail: group.startsWith("Since"),
      })),
    ],
    rows: order.map((ticker) => {
      const bank = series.indexOf(ticker);
      return [banks.name(ticker), verdicts[strain[bank]], ...columns.map(({ values }) => values[bank])];
    }),
    ids: order,
  };
}

function shortfallNote({ mes, srisk, market, settings }: Watch, dynamic: Dynamic | undefined, banks: Banks): string[] {
  if (!mes) return [];
  const against = market === null ? "the banks' mean" : banks.name(market);
  const source = dynamic
    ? `by GARCH and DCC as expected for ${dateInWords(dynamic.end)}, on its eve; new data revise it, and a dash is a bank outside its sample`
    : "over the last year";
  return [
    `MES is the mean loss on the worst ${plainPercent(settings.quantile)} of days for ${against}, ${source}.`,
    ...(srisk
      ? [`SRISK is the capital lacking if that fell ${plainPercent(settings.marketFall)}, in the files' units.`]
      : []),
  ];
}

interface Props {
  job: Job<Watch>;
  span: Span;
  /** The control that sets `span`. */
  spanControl: ReactNode;
  /** Likely faults in the year's prices. */
  faults: string[];
}

export function Watchlist({ job, span, spanControl, faults }: Props): ReactElement {
  const banks = useBanks();
  const { words } = useStep();
  const [source, setSource] = useChoiceOption("overview.shortfall", SHORTFALLS);
  const { result } = job;
  const wantsDynamic = source === "dynamic" && result?.mes !== undefined;
  const fitted = useAnalysis(
    shortfallDynamic,
    wantsDynamic ? { to: result.date, sampleRule: "present", twins: 0 } : null,
  );
  const dynamic = wantsDynamic && !fitted.stale ? fitted.result : undefined;
  const isPending = wantsDynamic && !fitted.problem && fitted.status !== "done";
  const columnsOf = (shown: Watch): WatchColumn[] => {
    const blank = shown.series.map(() => NaN);
    const waiting = wantsDynamic ? { mes: blank, srisk: shown.srisk && blank } : undefined;
    return watchColumns(shown, span, dynamic ? latestShortfall(shown, dynamic) : waiting);
  };
  return (
    <Figure
      title="Watchlist"
      job={isPending && job.status === "done" ? { ...fitted, result, stale: false } : job}
      caption={({ date, series }) =>
        captionOf(
          dateInWords(date),
          counted(series.length, "bank"),
          "ordered by the month's loss, the fall from the high and volatility",
        )
      }
      table={(shown) => tableOf(shown, columnsOf(shown), banks)}
      warnings={({ warnings }) => [
        ...faults,
        ...warnings,
        ...(wantsDynamic && fitted.problem ? [forThePage(fitted.problem.message)] : []),
        ...(dynamic?.warnings.filter((warning) => !warning.startsWith("SRISK")) ?? []),
      ]}
      notes={(shown) => [
        "This is what the market has already priced, not a forecast.",
        ...(shown.strained.length > 0 ? ["Red marks what lies outside the bank's own usual range."] : []),
        ...shortfallNote(shown, dynamic, banks),
      ]}
      controls={
        result && (
          <>
            {spanControl}
            <p className="changed">{words(changeSentence(result, span, banks.name))}</p>
            {result.mes && (
              <Select
                label={result.srisk ? "MES and SRISK" : "MES"}
                value={source}
                options={SHORTFALLS}
                onChange={setSource}
              />
            )}
          </>
        )
      }
      height={520}
    >
      {(shown) => <WatchTable result={shown} columns={columnsOf(shown)} />}
    </Figure>
  );
}
