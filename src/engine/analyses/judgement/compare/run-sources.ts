import { InputError } from "../../../errors";
import { withoutPreviews, type Context, type Findings } from "../../analysis";
import { sourceOf, type Outcome, type Outcomes, type SourceKey } from "./sources";

export interface Planned {
  key: SourceKey;
  own: Record<string, unknown>;
}

async function attempt(
  key: SourceKey,
  context: Context,
  settings: Record<string, unknown>,
): Promise<Outcome<Findings>> {
  try {
    const { run } = await sourceOf(key).load();
    return { result: await run(withoutPreviews(context) as Context<Findings>, settings) };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

export async function runSources(context: Context, planned: Planned[]): Promise<Outcomes> {
  const outcomes: [SourceKey, Outcome<Findings>][] = [];
  for (const { key, own } of planned) outcomes.push([key, await attempt(key, context, own)]);
  return Object.fromEntries(outcomes) as Outcomes;
}
