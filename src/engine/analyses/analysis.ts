import type { Dataset } from "../data/dataset";
import { InputError } from "../errors";
import { host } from "../host";
import { parseSettings, type Fields, type SettingsOf } from "../settings/parse";
import { frameOf } from "./frame";
import type { Task } from "./task";

/** Undefined numbers are NaN here, and `null` in JSON. Each has its reason in `warnings`. */
export interface Findings {
  warnings: string[];
  /** Worth knowing, but no cause for doubt. */
  notes?: string[];
}

export type Finished<Result, Settings> = Result & { settings: Settings; computeMs: number };

export interface Context<Result = never> {
  dataset: Dataset;
  /**
   * Runs the task on each input, across the pool, with progress and cancelling. `shared` is copied to each worker once.
   * Outputs keep the inputs' order; `onOutput` sees each as it arrives. Aim at 20 to 200 ms an input.
   */
  map<Shared, Input, Output>(
    task: Task<Shared, Input, Output | Promise<Output>>,
    shared: Shared,
    inputs: Input[],
    onOutput?: (output: Output, index: number) => void,
  ): Promise<Output[]>;
  /** Offers an unfinished result for the page to draw. `build` is called, if at all, while a `map` is awaited. */
  preview(build: () => Result): void;
  /** Previews are drawn, so a little work done only for them pays. */
  isWatched?: boolean;
  /** For a job of many maps in turn, whose share done the pool cannot count. */
  progress?(share: number): void;
}

export interface Cost<Settings> {
  /** A rough guess for two cores. Above ten, the page asks before it starts. */
  seconds: number;
  coarser?: Partial<Settings>;
}

export interface SampleSize {
  banks: number;
  dates: number;
}

export interface Analysis<
  Declared extends Fields = Fields,
  Result extends Findings = Findings,
  Name extends string = string,
> {
  /** As in `spillscope run NAME`. */
  name: Name;
  summary: string;
  fields: Declared;
  /** Analyses with one scope share their stored settings in a study. The name unless given. */
  scope?: string;
  /** Settings stored under its own name although it shares a scope. */
  ownKeys?: string[];
  /** Analyses that it runs. A study gives it their settings as `methodSettings`, by name. */
  uses?: Declaration[];
  /** Its result is a history, so a study's chosen period zooms its figures instead of cutting its sample. */
  overTime?: boolean;
  /** Its result says who sends to whom, which markets that close at different hours distort. */
  directed?: boolean;
  usesControls?: boolean;
  /** Why a setting has no effect beside the others, to follow "NAME ignores --flag:". */
  ignores?(settings: SettingsOf<Declared>): Partial<Record<string, string | false | undefined>>;
  /** Quick refusals, as InputErrors, so that the page does not ask about a long run that would fail. `run` makes them too. */
  check?(dataset: Dataset, settings: SettingsOf<Declared>): void;
  cost?(size: SampleSize, settings: SettingsOf<Declared>): Cost<SettingsOf<Declared>>;
  /** Loaded on demand, which keeps the computation out of the page's own script. */
  load(): Promise<{ run(context: Context<NoInfer<Result>>, settings: SettingsOf<Declared>): Result | Promise<Result> }>;
}

/** What a study needs to know to store an analysis' settings. */
export type Declaration<Declared extends Fields = Fields> = Pick<
  Analysis<Declared>,
  "name" | "scope" | "ownKeys" | "uses" | "fields" | "overTime"
>;

export function defineAnalysis<Declared extends Fields, Result extends Findings, Name extends string>(
  analysis: Analysis<Declared, Result, Name>,
): Analysis<Declared, Result, Name> {
  return analysis;
}

/** For an analysis that runs others: a worker must have loaded those too, to know their tasks. */
export async function loadWith<Own>(others: { load(): Promise<unknown> }[], own: Promise<Own>): Promise<Own> {
  await Promise.all(others.map((other) => other.load()));
  return own;
}

/** Runs every task on the calling thread, as the command line and tests do. */
export function inlineContext(dataset: Dataset): Context<unknown> {
  return {
    dataset,
    async map<Shared, Input, Output>(
      task: Task<Shared, Input, Output | Promise<Output>>,
      shared: Shared,
      inputs: Input[],
      onOutput?: (output: Output, index: number) => void,
    ) {
      const outputs: Output[] = [];
      for (const [index, input] of inputs.entries()) {
        outputs.push(await task.perform(shared, input));
        onOutput?.(outputs[index], index);
      }
      return outputs;
    },
    preview: () => undefined,
  };
}

/** For one analysis to call another, whose previews are not its own. */
export function withoutPreviews(context: Context): Context<unknown> {
  return { ...context, preview: () => undefined, progress: undefined, isWatched: false };
}

export async function runAnalysis<Declared extends Fields, Result extends Findings>(
  analysis: Analysis<Declared, Result>,
  context: Context<Result>,
  given: Record<string, unknown> = {},
): Promise<Finished<Result, SettingsOf<Declared>>> {
  const settings = parseSettings(analysis.fields, given);
  const { run } = await analysis.load();
  const began = host.performance.now();
  const frame = frameOf(context.dataset, settings, analysis.directed);
  const preview = (build: () => Result): void => context.preview(() => frame.finish(build()));
  let result: Result;
  try {
    result = await run({ ...context, dataset: frame.dataset, preview }, { ...settings, ...frame.settings });
  } catch (error) {
    throw error instanceof InputError ? new InputError(frame.reword(error.message), error.banks) : error;
  }
  return { ...frame.finish(result), settings, computeMs: host.performance.now() - began };
}
