/** Characters that XML cannot hold even when escaped. */
// eslint-disable-next-line no-control-regex -- they are what it removes
const NOT_IN_XML = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;

export function withoutControls(text: string): string {
  return text.replace(NOT_IN_XML, "");
}

/** For the text and attributes of XML and HTML. */
export function escaped(text: string): string {
  return withoutControls(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
