/** Puts one thing on the clipboard in several forms, by their media types. */
export async function copy(forms: Record<string, string>): Promise<void> {
  const entries = Object.entries(forms);
  let isCopied = false;
  const fill = (event: ClipboardEvent): void => {
    for (const [type, text] of entries) event.clipboardData?.setData(type, text);
    event.preventDefault();
    isCopied = true;
  };
  // The old way comes first: it works without HTTPS, and does not hold a table's styles against the page's policy.
  document.addEventListener("copy", fill);
  document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (isCopied) return;
  try {
    const blobs = entries.map(([type, text]) => [type, new Blob([text], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch {
    throw new Error("the browser did not allow copying. Take the Excel file, and copy from there");
  }
}
