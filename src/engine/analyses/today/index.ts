export { default as briefing } from "./briefing";
export { default as scenario } from "./scenario";
export { default as watch } from "./watch";

export { MARKET, parseShocks, writeShocks, type Shock } from "./scenario/shocks";
export type { Span } from "./spans";
export type { Measure } from "./watch/track";
