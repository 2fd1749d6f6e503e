import type { ReactElement } from "react";
import { fixed, pValue, significant, whole } from "../../../charts/format";
import type { TableColumn } from "../../../charts/table";
import { describe, type DescribeResult, type SeriesStatistics } from "../../../engine/analyses/data";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { counted } from "../../../engine/words";
import { SettingsForm } from "../../../shell/controls/SettingsForm";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { useActivePeriod, useViewDates } from "../../../shell/use-dates";
import type { MethodNote } from "../../../shell/view/exhibits";
import { Figure } from "../../../shell/view/Figure";
import { ViewPage } from "../../../shell/view/ViewPage";
import { captionOf, sampleNotes, transformInWords } from "../../../shell/wording";
import { useAnalysis } from "../../../study/use-analysis";
import { BETHLENDI_SZABO } from "../../volatility/connectedness/method";
import { Coverage } from "./Coverage";
import { Volatility } from "./Volatility";

const METHOD: MethodNote = {
  steps: [
    "A bank is listed from its first value to its last, except in gaps of more than 30 dates. A date on which a listed bank has no value is dropped for all, unless prices are carried over holidays. Volatility is the absolute log return between the dates that remain.",
    { formula: String.raw`v_{i,t} = \left|\ln P_{i,t} - \ln P_{i,t-1}\right|` },
    "Jarque–Bera tests normality from the skewness S and kurtosis K. The augmented Dickey–Fuller (ADF) regression has a constant and lags picked by AIC; a small p-value means that the series is stationary, as a VAR requires.",
    { formula: String.raw`JB = \frac{n}{6}\left(S^2 + \frac{(K-3)^2}{4}\right)` },
  ],
  departures: ["Each bank is described on all its own values, so banks that list late or fail have fewer."],
  sources: [
    BETHLENDI_SZABO,
    "MacKinnon, J. G. (1994). Approximate asymptotic distribution functions for unit-root and cointegration tests. Journal of Business & Economic Statistics, 12(2).",
  ],
};

const COLUMNS: Partial<Record<keyof SeriesStatistics, TableColumn>> = {
  n: { label: "n", format: whole, help: "Number of values" },
  mean: { label: "Mean" },
  sd: { label: "SD", help: "Standard deviation" },
  min: { label: "Min" },
  q1: { label: "Q1", help: "Lower quartile" },
  median: { label: "Median" },
  q3: { label: "Q3", help: "Upper quartile" },
  max: { label: "Max" },
  skewness: { label: "Skew", format: fixed(2) },
  kurtosis: { label: "Kurtosis", format: fixed(1), help: "3 for a normal distribution" },
  jarqueBera: { label: "Jarque–Bera", format: whole, help: "Above 6 rejects normality at 5%" },
  adf: { label: "ADF", format: fixed(2), help: "Augmented Dickey–Fuller statistic" },
  adfLags: { label: "ADF lags", format: whole },
  adfP: { label: "ADF p", format: pValue, help: "Below 0.05: stationary" },
};

function finding({ series, statistics, droppedDates }: DescribeResult, banks: Banks): string {
  const [widest] = descendingOrder(statistics.map(({ sd }) => sd));
  const stationary = statistics.filter(({ adfP }) => adfP <= 0.05).length;
  return (
    `The sample holds ${counted(series.length, "bank")}, with ${counted(droppedDates, "date")} dropped for holidays and gaps; ` +
    `${stationary === series.length ? "every series is" : `${stationary} of the series are`} stationary, and ${banks.name(series[widest])} varies most.`
  );
}

export default function DataView(): ReactElement {
  const job = useAnalysis(describe);
  const banks = useBanks();
  const dates = useViewDates("data");
  const period = useActivePeriod();
  const keys = Object.keys(COLUMNS) as (keyof SeriesStatistics)[];
  return (
    <ViewPage
      job={job}
      finding={(result) => finding(result, banks)}
      method={METHOD}
      settings={<SettingsForm analysis={describe} first={["transform", "calendar"]} />}
    >
      <Coverage dates={dates} />
      <Volatility dates={dates} />
      <Figure
        title="Descriptive statistics"
        job={job}
        caption={({ transform }) => captionOf(period?.name ?? "Whole sample", transformInWords(transform))}
        warnings={({ warnings }) => warnings}
        notes={(result) => [
          "Jarque–Bera above 6 rejects normality; an ADF p-value below 0.05 means that the series is stationary.",
          ...sampleNotes(result, banks.name),
        ]}
        table={({ series, statistics }) => {
          // One count of decimals down a column, chosen to show a typical spread to three digits.
          const typical = Math.abs(statistics.find(({ sd }) => sd > 0)?.sd ?? 1);
          const format = typical < 1e-5 ? significant : fixed(Math.max(0, 2 - Math.floor(Math.log10(typical))));
          return {
            columns: [{ label: "Bank" }, ...Object.values(COLUMNS).map((column) => ({ format, ...column }))],
            rows: series.map((ticker, bank) => [banks.name(ticker), ...keys.map((key) => statistics[bank][key])]),
            ids: series,
          };
        }}
      />
    </ViewPage>
  );
}
