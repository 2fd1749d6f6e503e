import type { Analysis, Finished } from "../engine/analyses/analysis";
import type { Plain } from "../engine/analyses/plain-result";
import type { SettingsOf } from "../engine/settings/parse";

type Exported<Family> = Family extends unknown ? Family[keyof Family] : never;

type Declared = Extract<
  Exported<
    | typeof import("../engine/analyses/crashes")
    | typeof import("../engine/analyses/data")
    | typeof import("../engine/analyses/fragility")
    | typeof import("../engine/analyses/judgement")
    | typeof import("../engine/analyses/spillovers")
    | typeof import("../engine/analyses/states")
    | typeof import("../engine/analyses/today")
    | typeof import("../engine/analyses/yardsticks")
  >,
  { name: string; load(): unknown }
>;

/** By analysis, what `run` takes. Every setting may be left out. */
export type Settings = { [One in Declared as One["name"]]: Partial<SettingsOf<One["fields"]>> };

/** By analysis, what `run` gives. */
export type Results = {
  [One in Declared as One["name"]]: One extends Analysis<infer Fields, infer Result>
    ? Plain<Finished<Result, SettingsOf<Fields>>>
    : never;
};
