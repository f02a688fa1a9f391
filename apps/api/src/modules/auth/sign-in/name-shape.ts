import { MIN_PASSWORD } from '../../users/account-fields';

// Guesses whether text typed as a username is really a password. A password can look like anything,
// so the patterns describe usernames, and whatever fits none of them is taken for a password.

/** What guessers try everywhere, often with the same word or "admin" as the password. */
const STOCK_NAME =
  /^(admin|administrat(or|eur)|sysadmin|superadmin|superuser|root|support|operator|manager|webmaster|postgres|mikrotik|guest|test|testuser|user)\d{0,2}$/i;
const EMAIL = /^[\p{L}\p{M}\d._+'-]{1,64}@([\p{L}\p{M}\d-]+\.)+(\p{Ll}{2,13}|\p{Lu}{2,13})$/u;
const WINDOWS_DOMAIN = /^[a-z]{1,15}\\/i;
/** One word in lower case, in upper case or with a capital, or one in lower case with a number. */
const FIRST_WORD =
  /^(\p{Lu}?[\p{Ll}\p{Lo}\p{M}']{1,15}|\p{Lu}{1,15}|[\p{Ll}\p{Lo}\p{M}]{1,15}\d+)$/u;
const LATER_WORD = /^(\p{Lu}?[\p{Ll}\p{Lo}\p{M}']{1,15}|\p{Lu}{1,15}|[a-z\d]{1,15})$/u;
const PASSWORD_HABIT = /passw|qwert|letmein|\D((19|20)\d\d|123\d*)$/i;
const MOST_WORDS = 3;

/** `name` is beyond doubt, `word` could be either, and `other` is more likely a password. */
export type NameShape = 'name' | 'email' | 'word' | 'other';

export function nameShape(text: string): NameShape {
  if (text.length < MIN_PASSWORD) {
    // Too short for a password here, but it may be one elsewhere.
    return [/\p{L}/u, /\d/, /[!#$%&*?@^]/].every((kind) => kind.test(text)) ? 'other' : 'name';
  }
  if (text.length > 254) return 'other';
  if (STOCK_NAME.test(text)) return 'name';
  if (EMAIL.test(text)) return /\p{Lu}/u.test(text) && /\d\p{L}/u.test(text) ? 'other' : 'email';
  return isWordLike(text.replace(WINDOWS_DOMAIN, '')) ? 'word' : 'other';
}

function isWordLike(text: string): boolean {
  const words = text.split(/[._-]/);
  const [first = '', ...later] = words;
  const isPhrase = words.length === MOST_WORDS && words.every((word) => /^\D{4}/.test(word));
  const isDecorated = /\p{Lu}/u.test(text) && /\d/.test(text);
  if (words.length > MOST_WORDS || isPhrase || isDecorated || PASSWORD_HABIT.test(text)) {
    return false;
  }
  return FIRST_WORD.test(first) && later.every((word) => LATER_WORD.test(word));
}
