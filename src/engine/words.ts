/** "A, B and C"; past `limit` names, "A, B and 7 more". */
export function listInWords(names: readonly string[], limit = 6): string {
  if (names.length > limit) return `${names.slice(0, limit - 1).join(", ")} and ${names.length - limit + 1} more`;
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** "1 bank", "2,300 banks". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  // toLocaleString would load the locale data, which takes longer than a small analysis.
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? singular : plural}`;
}
