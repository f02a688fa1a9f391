// pg_trgm skips spaces and punctuation, which is all that tells "A → B" from "B → A". Folded text
// has no ASCII capitals, so they can stand in for those characters without ambiguity. LIKE's own
// special characters are among them, so a search text needs no escaping.
const PUNCTUATION = ' ":→,.-$()/@_%\\+=*\'#[]…;?!';
const STAND_INS = 'QXZJKWVYFGHBUPMLDCTRSNAEIO';
/** Each punctuation mark's stand-in, indexed by UTF-16 code unit; 0 for any other character. */
const STAND_IN_OF = new Uint8Array(0x10000);
[...PUNCTUATION].forEach(
  (mark, at) => (STAND_IN_OF[mark.charCodeAt(0)] = STAND_INS.charCodeAt(at)),
);

/**
 * The form in which text is stored for search. One text contains another, ignoring case, exactly
 * when their search texts do. Folding here keeps results independent of the database's locale.
 * The text must be within `TEXT_LIMITS`.
 */
export function searchText(text: string): string {
  const folded = foldCase(text);
  const units = new Array<number>(folded.length);
  for (let at = 0; at < folded.length; at++) {
    const unit = folded.charCodeAt(at);
    units[at] = STAND_IN_OF[unit] || unit;
  }
  return String.fromCharCode(...units);
}

function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (/^[ -~→]*$/.test(lower)) return lower;
  // Going through capitals joins ß with ss and ı with i. Final sigma and the dot that İ leaves
  // behind would otherwise make a letter's form depend on its neighbours.
  return lower
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replaceAll('i\u0307', 'i')
    .normalize('NFC');
}
