import type { ReactElement } from "react";
import { fixed, pValue, shareAsPercent, whole } from "../../../charts/format";
import type { Cell, Table } from "../../../charts/table";
import type { Estimate } from "../../../engine/analyses/fragility";
import { counted } from "../../../engine/words";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { decimalsOf, REGIME_NAMES, regimesCaption, type Regimes } from "./wording";

function coefficientTable(result: Regimes): Table {
  const { regimes, equality, arch, regressors } = result;
  const format = fixed(decimalsOf(result) + 1);
  const tested = (term: string, regime: string, { estimate, error, p }: Estimate): Cell[] => [
    term,
    regime,
    estimate,
    error,
    p,
  ];
  return {
    columns: [
      { label: "Term" },
      { label: "Regime" },
      { label: "Estimate", format },
      { label: "Standard error", format },
      { label: "Model's p", format: pValue, help: "Assumes that the model is right, and so overstates the evidence" },
    ],
    rows: [
      ...regimes.map(({ connectedness, connectednessError, connectednessP }, at) => [
        ...["Connectedness", REGIME_NAMES[at]],
        ...[connectedness, connectednessError, connectednessP],
      ]),
      tested("Connectedness", "Stress less calm", equality),
      ...regimes.map(({ intercept, interceptError }, at) => [
        "Constant",
        REGIME_NAMES[at],
        intercept,
        interceptError,
        "",
      ]),
      ...regimes.map(({ sigma, sigmaError }, at) => ["Spread (σ)", REGIME_NAMES[at], sigma, sigmaError, ""]),
      ...arch.map((lag, at) => tested(`Volatility ${counted(at + 1, "day")} before`, "Both", lag)),
      ...regressors.map((regressor) => tested(regressor.name, "Both", regressor)),
    ],
  };
}

function transitionTable({ regimes, transition }: Regimes): Table {
  const share = shareAsPercent(1);
  return {
    columns: [
      { label: "Today" },
      ...["Calm tomorrow", "Stress tomorrow", "Standard error"].map((label) => ({ label, format: share })),
      { label: "Expected duration, days", format: fixed(1) },
      { label: "Share of dates", format: share },
    ],
    rows: regimes.map(({ stayError, expectedDuration, share: ofDates }, from) => [
      ...[REGIME_NAMES[from], transition[0][from], transition[1][from]],
      ...[stayError, expectedDuration, ofDates],
    ]),
  };
}

export function EstimateTables({ job }: { job: Job<Regimes> }): ReactElement {
  const banks = useBanks();
  const caption = (result: Regimes): string => regimesCaption(result, banks);
  return (
    <>
      <Figure
        title="Coefficients by regime"
        {...{ job, caption }}
        table={coefficientTable}
        notes={({ dates, logLikelihood, singleRegimeLogLikelihood, regressors }) => [
          `Connectedness${regressors.length > 0 ? " and the further regressors are" : " is"} in standard deviations. The model's p-values overstate: markets in which no bank affects another often pass them.`,
          `The log likelihood on ${counted(dates.length, "date")} is ${whole(logLikelihood)}, against ${whole(singleRegimeLogLikelihood)} with one regime.`,
        ]}
      />
      <Figure
        title="Transitions and durations"
        {...{ job, caption }}
        table={transitionTable}
        notes={({ regimes: [calm] }) => [
          `If regimes fell on days at random, the two rows would be alike, and a spell of stress would last ${fixed(1)(1 / calm.share)} days.`,
        ]}
        height={110}
      />
    </>
  );
}
