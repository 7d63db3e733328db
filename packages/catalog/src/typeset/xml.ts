import { escapeControls } from '@openunits/core/toolkit';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Makes text safe inside an element or an attribute, in HTML or XML. */
export function escapeXml(text: string): string {
  // XML cannot hold most control characters, even as references.
  const printable = text.replace(/[^\t\n]+/g, escapeControls).replace(/[\ufffe\uffff]/g, '\ufffd');
  return printable.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}
