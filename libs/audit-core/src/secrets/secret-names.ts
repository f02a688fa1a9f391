export const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** Found inside run-together names too, such as `userpassword`. */
const STEMS =
  'password passwd passphrase passcode passkey passwort kennwort wachtwoord motdepasse contraseña contrasena пароль hasło haslo heslo şifre lösenord salasana 密码 パスワード 비밀번호 secret token credential';
/** Found at the end of a run-together name too, such as `wifipass`. */
const ENDINGS = 'pass pwd pw psk key community';
const SECRETS = words(`${STEMS} ${ENDINGS} authorization cookie bearer jwt pswd pin puk otp totp
  hotp cvv cvc senha mnemonic ki opc wep pincode keyphrase pwhash passhash ha1 nthash lmhash ntlm creds
  pword passw parola sifre keystring authstring ploam slid cak pmk`);
const SECRET_PHRASES =
  /\b(?:(?:recovery|backup|security|access|mfa|2 fa|verification|reset|activation) ?code|(?:card|cc) ?(?:number|no)|seed phrase|auth string|tls (?:auth|crypt)|(?:tcp|bgp|ospf|isis|ldp|vrrp|hsrp) (?:md 5|auth)|security answer|(?:nt|lm) hash|(?:snmp (?:v ?\d )?|basic )(?:auth|priv)|snmp (?:r[ow]|(?:\w+ )?string)|mot de passe|clave)s?$/;

/** Ordinary words that only look as if they held one of those. */
const LOOKALIKES =
  /secret(?:ar|ion|ive|e[ds]?$)|tokeni[sz]|passwordless|credential[ei]|^(?:by|com|encom|sur|over|under|tres)pass$|^(?:mon|tur|hoc|don|whis|joc|hot|turn|re|lac)keys?$/;
const STEM = new RegExp(`(${STEMS.replaceAll(' ', '|')})s?`);
const ENDING = new RegExp(`(${ENDINGS.replaceAll(' ', '|')}|passes|keys|communities)$`);

/** For each secret word, the words before it that make it harmless: `sort_key`, `bgp_community`. */
const OTHER_SENSES = new Map(
  Object.entries({
    key: `public pub primary foreign sort partition cache idempotency unique lookup routing index
      translation message object group project issue row natural shortcut setting config meta
      authorized lacp`,
    community: 'bgp extended ext large standard route set match send gated',
    bearer: 'default dedicated eps',
    pass: 'boarding day season first second low high band',
    pin: 'map gpio',
  }).map(([word, before]) => [word, words(before)]),
);
/**
 * A name that ends in one of these (`password_length`) or starts with one of `FLAGS` (`has_token`)
 * describes a secret without holding it.
 */
const ABOUT =
  words(`length len size bits min max minimum maximum count attempts retries limit policy
  rules strength complexity expiry expires expiration expired ttl lifetime timeout interval age days
  hours minutes seconds at date time timestamp by changed updated rotated rotation used usage enabled
  disabled required requirement protected status state type kind format mode method algorithm scheme
  version id name label description owner scope scopes issuer endpoint prefix fingerprint question
  consent domain file path rate through index management mgmt exchange contact account reset
  change created digits threshold encryption authentication port class banner manager holder features`);
/** A name that goes on with one of these is a rule, however it ends: `password_min_uppercase`. */
const RULES = words('policy min max minimum maximum require requires lockout per');
const FLAGS = words('has is require requires allow enforce must force use show permit remember');
const SNMP = words('snmp ro rw read write trap string v');

const MAX_NAME_LENGTH = 300;
const MOST_REMEMBERED = 5_000;
const remembered = new Map<string, boolean>();

/** A quick first test: a text that doesn't match this names no secret. */
export const SECRET_HINT = new RegExp(
  `${[...SECRETS].map((word) => (word.length < 3 ? `${word}(?![a-z])` : word)).join('|')}|code|card|answer|hash|auth|priv|snmp|clave|communities|md5|tls|seed|cc.?n`,
  'i',
);

/**
 * Guesses from a name whether its value is secret. It is for names that no diff builder has
 * declared: request parameters, and the fields and columns of other systems.
 */
export function looksSecret(name: string): boolean {
  const start = name.slice(0, MAX_NAME_LENGTH);
  let secret = remembered.get(start);
  if (secret === undefined) {
    const parts = wordsOf(start);
    secret = !FLAGS.has(parts[0] ?? '') && namesSecret(parts);
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(start, secret);
  }
  return secret;
}

/** Whether `before` gives the name that follows it in a sentence another sense: "public key". */
export function changesSense(before: string, name: string): boolean {
  return OTHER_SENSES.get(name.toLowerCase())?.has(before.toLowerCase()) ?? false;
}

/** `MSCHAPPassword2` is mschap, password, 2. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .normalize('NFKC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .replace(/\bpass[ _-](?=word|phrase|code)/, 'pass');
  return (spaced.match(/ha1|\p{L}+|\d+/gu) ?? []).flatMap((word) =>
    LOOKALIKES.test(word) ? word : word.split(STEM.test(word) ? STEM : ENDING).filter(Boolean),
  );
}

function namesSecret(parts: string[]): boolean {
  if (SECRET_PHRASES.test(parts.join(' '))) return true;
  const at = parts.findLastIndex((word, position) => isSecretWord(word, parts[position - 1]));
  if (at < 0) return false;
  const after = parts.slice(at + 1);
  // SNMP calls its password a "community name".
  if (parts[at]?.startsWith('communit')) {
    const isSnmp = parts.some((word) => SNMP.has(word));
    return after.every(
      (word) => /^\d/.test(word) || (isSnmp && (word === 'name' || !ABOUT.has(word))),
    );
  }
  // Vault's `secret_id` is a secret despite its last word, and so is `password_for_account`.
  if (/secret id$|\b(?:for|of)\b/.test(parts.slice(at).join(' '))) return true;
  return !RULES.has(after[0] ?? '') && !ABOUT.has(after.at(-1) ?? '');
}

function isSecretWord(word: string, before = ''): boolean {
  const singular = SECRETS.has(word) ? word : word.replace(/ies$/, 'y').replace(/s$/, '');
  return SECRETS.has(singular) && !changesSense(before, singular);
}
