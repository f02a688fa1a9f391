import { OWN_SOURCE } from '@auditrail/core/internal';

const MAX_LENGTH = 100;

/** Greek, Cyrillic, small capitals and signs that pass for the letters of `panel`. */
const OWN_SOURCE_LOOKALIKE = /^[pρрᴘ][aαаɑᴀ][nνηпոɴ][eεеᴇ][l1iιіӏʟ|ǀ]$/u;

/** Why a name can't be the `source` of another system's entries, or null if it can. */
export function sourceFault(name: string): string | null {
  // Filters split sources at commas, and trim them.
  if (name === '' || name.length > MAX_LENGTH || /[,\p{Cc}\p{Surrogate}]|^\s|\s$/u.test(name)) {
    return `must be a name of 1 to ${MAX_LENGTH} characters, without commas or control characters`;
  }
  const letters = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}|]|\p{Default_Ignorable_Code_Point}/gu, '');
  return OWN_SOURCE_LOOKALIKE.test(letters)
    ? `must not be "${OWN_SOURCE}" or look like it: that marks the application's own entries`
    : null;
}
