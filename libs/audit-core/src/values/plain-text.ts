/** Text without these is plain already. */
const MAY_VARY = /\r|[\u0300-\uffff]/;
/** No language stacks so many accents, and sorting them takes quadratic time. */
const PILED_MARKS = /\p{M}{32}/u;

/** Normalises a text for comparison: composed accents (NFC), and LF for CRLF. */
export function plainText(text: string): string {
  if (!MAY_VARY.test(text)) return text;
  const lines = text.replaceAll('\r\n', '\n');
  return PILED_MARKS.test(lines) ? lines : lines.normalize();
}
