/** Stands for the market column, or without one for the banks' mean. A column of this name comes first. */
export const MARKET = "market";

export interface Shock {
  name: string;
  /** A simple return. */
  percent: number;
}

/** Undefined unless the whole text is NAME=PERCENT,… A name may itself hold commas and equals signs. */
export function parseShocks(text: string): Shock[] | undefined {
  const items = [...text.matchAll(/\s*(.+?)\s*=\s*([-−+]?(?:\d+\.?\d*|\.\d+))\s*%?\s*(?:,|$)/gy)];
  if (items.length === 0 || items.map(([whole]) => whole).join("") !== text) return undefined;
  return items.map(([, name, percent]) => ({ name, percent: Number(percent.replace("−", "-")) }));
}

export function writeShocks(shocks: Shock[]): string {
  return shocks.map(({ name, percent }) => `${name}=${percent}`).join(",");
}
