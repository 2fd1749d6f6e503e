import * as z from "zod/mini";
import { claimsField } from "../../../inference/claims";
import { sampleFields } from "../../../sample/settings";
import { field, seedField, switchField } from "../../../settings/fields";
import type { SettingsOf } from "../../../settings/parse";
import { DEFAULT_METHODS, METHOD_IDS } from "./bank-measures";

/** "a.b=1,2,c.d=3" is two settings: a comma starts a new one only before a name. */
function parseMethodSettings(text: string): unknown {
  const parsed = new Map<string, Record<string, string>>();
  for (const item of text.split(/,(?=\s*[a-z-]+\.[a-z-]+=)/)) {
    const [, analysis, flag, value] = /^([a-z-]+)\.([a-z-]+)=(.+)$/.exec(item.trim()) ?? [];
    if (!analysis) return text;
    const key = flag.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    parsed.set(analysis, { ...parsed.get(analysis), [key]: value });
  }
  return Object.fromEntries(parsed);
}

/** Each method keeps its own transform. */
const { asOf, series, market, bankIndex, controls, calendar, frequency, from, to, sampleRule, minCoverage } =
  sampleFields;

export const compareFields = {
  ...{ asOf, series, market, bankIndex, controls, calendar, frequency, from, to, sampleRule, minCoverage },
  methods: field(
    z.array(z.literal(METHOD_IDS)).check(z.minLength(1)),
    (text) => text.split(",").map((id) => id.trim()),
    { label: "Methods", help: "The rankings that are compared and make the consensus.", default: DEFAULT_METHODS },
    { control: { kind: "text" }, expects: `some of ${METHOD_IDS.join(", ")}, separated by commas` },
  ),
  methodSettings: field(
    z.record(z.string(), z.record(z.string(), z.unknown())),
    parseMethodSettings,
    { label: "Methods' settings", help: "Flags of the analyses that are compared.", absent: "their defaults" },
    { control: { kind: "text" }, expects: "ANALYSIS.FLAG=VALUE,… such as connectedness.lags=2,rolling.window=200" },
  ),
  rankingsOnly: switchField({ label: "Rankings only", help: "Skips the system-wide indices, which take longest." }),
  claims: claimsField,
  seed: seedField,
};

export type CompareSettings = SettingsOf<typeof compareFields>;
