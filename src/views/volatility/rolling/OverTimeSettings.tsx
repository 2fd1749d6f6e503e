import type { ReactElement } from "react";
import { GROUPS_REMEDY, rolling, tvp } from "../../../engine/analyses/spillovers";
import { Select, Switch, TextField } from "../../../shell/controls/inputs";
import { Setting, setSetting, SettingsForm } from "../../../shell/controls/SettingsForm";
import type { ViewDates } from "../../../shell/use-dates";
import { useStep } from "../../../shell/use-step";
import { useChoiceOption, useOption } from "../../../study/store";
import { useSettings, type Job } from "../../../study/use-analysis";
import { ModelForm, optionsOf, UNSIGNED, WHEN_TO_USE } from "../connectedness/ModelForm";

const MODELS = { rolling: "Rolling window", tvp: "Time-varying" };
type ModelKind = keyof typeof MODELS;
const MODEL_USES: Record<ModelKind, string> = {
  rolling: "Use it when banks come and go. A crash makes a cliff as it leaves the window.",
  tvp: "Use it to let a crash fade and not drop out. It needs the same banks throughout.",
};
const MOST_OVERLAYS = 4;

export function useModel(): [ModelKind, (model: ModelKind) => void] {
  return useChoiceOption("rolling.model", MODELS);
}

/** Undefined if any is not a valid length. */
function windowLengths(text: string): number[] | undefined {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const lengths = [...new Set(words.map(Number))];
  const areValid = lengths.every((length) => rolling.fields.window.safeParse(length).success);
  return areValid && lengths.length <= MOST_OVERLAYS ? lengths : undefined;
}

const useOthersText = (): [string, (text: string) => void] => useOption("rolling.windows", "200");

export function useOtherWindows(): number[] {
  return windowLengths(useOthersText()[0]) ?? [];
}

/** A choice, with a line on when to use it. */
function WithUse({ use, children }: { use: string; children: ReactElement }): ReactElement {
  const { words } = useStep();
  return (
    <div>
      {children}
      <p className="hint">{words(use)}</p>
    </div>
  );
}

function RollingForm({ children }: { children: ReactElement }): ReactElement {
  const [others, setOthers] = useOthersText();
  const commitOthers = (text: string): string | undefined => {
    if (!windowLengths(text)) return `Give up to ${MOST_OVERLAYS} whole numbers of 5 or more.`;
    setOthers(text);
  };
  return (
    <ModelForm
      analysis={rolling}
      first={["window", "lags", "horizon", "decomposition", "transform"]}
      hide={["between"]}
      withBands
    >
      <TextField
        label="Other windows"
        help="Further window lengths to draw, separated by commas."
        value={others}
        placeholder="none"
        onCommit={commitOthers}
      />
      {children}
    </ModelForm>
  );
}

/** Leaves out each setting that would not go with the others, or would do nothing beside them. */
function TimeVaryingForm({ children }: { children: ReactElement }): ReactElement {
  const { approach, decomposition, prior, training, realTime, groupBy, level, transform, asymmetry } = useSettings(tvp);
  const isGrouped = level === "groups";
  const signed = optionsOf(tvp.fields.transform).filter(([key]) => !UNSIGNED.includes(key));
  const custom = {
    approach: (
      <WithUse use={WHEN_TO_USE[approach]}>
        <Setting analysis={tvp} name="approach" />
      </WithUse>
    ),
    ...(asymmetry && {
      transform: (
        <Select
          label="Transform"
          value={transform ?? ""}
          options={[["", "The method's own"], ...signed]}
          onChange={(key) => setSetting(tvp, "transform", key || undefined)}
        />
      ),
    }),
  };
  const hidden = {
    decomposition: approach !== "diebold-yilmaz" && decomposition === "generalized",
    approach: approach === "diebold-yilmaz" && decomposition !== "generalized",
    priorVariance: prior !== "minnesota",
    training: prior !== "bayes" && !realTime,
    realTime: training === "all" && !realTime,
    asymmetry: !asymmetry && UNSIGNED.includes(transform ?? ""),
    level: true,
    tables: true,
  };
  return (
    <SettingsForm
      analysis={tvp}
      first={["decay", "lags", "horizon", "approach", "decomposition", "transform"]}
      hide={(Object.keys(hidden) as (keyof typeof hidden)[]).filter((key) => hidden[key])}
      custom={custom}
    >
      {(groupBy !== undefined || isGrouped) && (
        <Switch
          label="One series for each group"
          help="A group's series is the mean of its listed banks'. Use it for a system too large for the filter."
          value={isGrouped}
          onChange={(on) => setSetting(tvp, "level", on ? "groups" : undefined)}
        />
      )}
      {!isGrouped && (
        <WithUse use="Of the rolling total beside it.">
          <Setting analysis={rolling} name="window" />
        </WithUse>
      )}
      {children}
    </SettingsForm>
  );
}

export function OverTimeSettings({ dates }: { dates: ViewDates }): ReactElement {
  const [model, setModel] = useModel();
  const Form = model === "tvp" ? TimeVaryingForm : RollingForm;
  return (
    <>
      <div className="form">
        <WithUse use={MODEL_USES[model]}>
          <Select label="Model" value={model} options={MODELS} onChange={setModel} />
        </WithUse>
      </div>
      <Form>
        <TextField
          label="Picked date"
          type="date"
          value={dates.date ?? ""}
          onCommit={(text) => void dates.setDate(text || undefined)}
        />
      </Form>
    </>
  );
}

/** A way on when the filter refuses so many banks. */
export function GroupsOffer({ job }: { job: Job<unknown> }): ReactElement | null {
  const { groupBy } = useSettings(tvp);
  if (!job.problem?.message.includes(GROUPS_REMEDY)) return null;
  if (!groupBy) return <p className="notice">To use groups, give the bank table a column for them, and group by it.</p>;
  return (
    <p className="notice">
      The filter can follow each {groupBy}’s mean instead.{" "}
      <button type="button" onClick={() => setSetting(tvp, "level", "groups")}>
        Use groups
      </button>
    </p>
  );
}
