import type { SettingsOf } from "../../../settings/parse";
import { shortfall } from "../../yardsticks";
import { presentFields } from "../settings";

const { quantile, capitalRatio, marketFall } = shortfall.fields;

export const watchFields = { ...presentFields, quantile, capitalRatio, marketFall };

export type WatchSettings = SettingsOf<typeof watchFields>;
