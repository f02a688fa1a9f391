import type { Range } from '../values/find-differences';

// Every repetition that can fail is bounded, so that no text takes more than linear time.

/** Secrets that are known by their form. Each pattern's one group is the secret. */
const SHAPES = [
  // A URL's password, which people often leave unescaped. A port and a path are not one.
  /:\/\/[^\s:/[]{0,128}:([^\s/"]{1,256})@/dg,
  /:\/\/[^\s:/[]{0,128}:(?!\d{1,5}[/?#])((?:(?!@[\w-]{1,63}\.)[^\s"]){1,256})(?<!\/)@/dg,
  // The same URL as a parameter of another, and with the slashes escaped as PHP's JSON has them.
  /%3A%2F%2F[\w.-]{0,128}%3A(?!\d{1,5}%2F)([^\s&]{1,256})%40/dgi,
  /:\\\/\\\/[\w.-]{0,128}:([^\s/"]{1,256})@/dg,
  /:\/\/([\w-]{24,256})@/dg,
  /\b(?:sips?:[\w.+-]{1,64}:|jdbc:oracle:\w{1,8}:\w{1,64}\/)([^\s@]{1,256})@/dg,
  /\w:([^\s:]{1,64})@(?:tcp|unix)\(/dg,
  // `ops:secret@host` without a scheme, unless it is an e-mail address after a label.
  /(?<![\w:/.@%-])(?!(?:mailto|sips?|xmpp|acct):|(?:to|from|b?cc|e?mail|smtp|contact|user|username|name|login|via|id|[A-Z][A-Za-z-]{1,30}):[\w.+-]{1,64}@[\w.-]{1,100}\.[a-z]{2,24}(?![\w/]|:\S))\w[\w.-]{0,63}:(?![\d./]{1,64}@|\/)([^\s:,;"'<>]{4,128})@(?!sha\d)[\w[]/dg,
  /[?&](?:[\w-]{0,20}signature|sig|auth|session_?id|sid)=([^\s&#"']+)/dgi,
  /(?:hooks\.slack\.com\/services|discord(?:app)?\.com\/api\/webhooks|api\.telegram\.org)\/([\w/:-]{20,})/dg,
  /\bbearer (?![a-z]{1,19}(?![\w~+/=-]|\.\w))([\w.~+/=-]{6,})/dgi,
  /\bBasic (?=[A-Za-z\d+/]{1,64}[A-Z\d=])([A-Za-z\d+/]{14,}={0,2})/dg,
  /(?<![\w-])(eyJ[\w-]{8,}\.[\w-]+\.[\w.-]*)/dg,
  /(?<![\w-])((?:atk_|gh[pousr]_|github_pat_|glpat-|xox[abprs]-|[sr]k_(?:live|test)_|whsec_)[\w-]{10,})/dg,
  // Hashes in the manner of crypt(3), as Unix, Cisco and Juniper keep them, and LDAP's.
  /(?<![\w$])(\$(?:[15689y]|2[abxy]|apr1|argon2\w{1,2}|scrypt)\$[\w./$=,+-]{8,})/dg,
  /\{(?:S?SHA\d{0,3}|S?MD5|CRYPT|NT|CLEAR(?:TEXT)?)\}([^\s"']+)/dgi,
  /\bidentified (?:with \w{1,40} )?by '((?:[^']|''){1,256})'/dgi,
  /\b(?:curl\b[^\n]{0,200}? (?:-u|--user) ?['"]?[^\s:]{1,64}:|sshpass -p ?['"]?|mysql\w{0,5} [^\n]{0,200}?(?<= )-p['"]?|ipmitool [^\n]{0,200}?(?<= )-P ?['"]?|snmp(?:walk|get|set|bulkwalk) [^\n]{0,200}?(?<= )-[cAX] ?['"]?)([^\s'"]+)/dg,
  // Formats and commands in which no word says that a secret follows.
  /\bWIFI:(?:[A-Z]:[^;\n]{0,64};){0,4}P:((?:\\.|[^;\\]){1,128})/dg,
  /\b(?:(?:standby|vrrp|glbp) \d{1,4}|nhrp) authentication (?:text )?(?!md5 |text )(\S+)/dg,
  /\b(?:com2sec6? \S{1,64} \S{1,64}|requirepass) (\S+)/dg,
  /\bcreateUser \S{1,64} (?:MD5|SHA[\d-]{0,4}) ([^\n]+)/dg,
  /\bsnmp-server user [^\n]{1,200}? auth (?:md5|sha[\d-]{0,5}) (\S+)/dg,
  /\bsnmp-server user [^\n]{1,300}? priv (?:(?:3?des|aes)[\d-]{0,4} (?:128 |192 |256 )?)?(\S+)/dg,
  /\bsnmp-server host \S{1,255} (?:(?:vrf \S{1,64}|traps|informs|version (?:1|2c)) ){0,3}(?!vrf |traps|informs|version )(\S+)/dg,
  /\bsnmp community (?:add|set) [^\n]{0,200}?\bname=("[^"\n]{1,256}"|\S+)/dg,
];
const SHAPE_HINT =
  /[@$]|%40|:\/\/|[?&]\w|eyJ|_|glpat-|xox|\{[A-Z]|bearer |basic |identified |curl|sshpass|mysql|snmp|ipmitool|WIFI:|authentication |com2sec|requirepass|createUser/i;
const KEY_BLOCK =
  /-{4,5} ?BEGIN [A-Z\d ]{0,30}(?:PRIVATE KEY(?: BLOCK)?|Static key V1) ?-{4,5}|^Private-Lines: \d+/gim;
const KEY_BLOCK_END = /-{4,5} ?END |$/g;

export function secretsByShape(text: string): Range[] {
  const found = privateKeys(text);
  if (!SHAPE_HINT.test(text)) return found;
  for (const shape of SHAPES) {
    for (let match; (match = shape.exec(text));) found.push(match.indices?.[1] as Range);
  }
  return found;
}

function privateKeys(text: string): Range[] {
  const found: Range[] = [];
  while (KEY_BLOCK.test(text)) {
    const start = (KEY_BLOCK_END.lastIndex = KEY_BLOCK.lastIndex);
    const end = (KEY_BLOCK.lastIndex = KEY_BLOCK_END.exec(text)?.index ?? text.length);
    found.push([start, end]);
  }
  return found;
}
