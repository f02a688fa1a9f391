const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
/** A double holds any 15 digits. */
const SHORT = /^-?[\d.]{1,15}$/;

/** A decimal as a number if that keeps every digit, and otherwise as text. */
export function exactNumber(text: string): number | string {
  const number = Number(text);
  if (SHORT.test(text) && !Number.isNaN(number)) return number;
  const [, sign, whole = '', fraction = '', exponent] = DECIMAL.exec(text) ?? [];
  if (whole + fraction === '') return Number.isFinite(number) ? number : text;
  // Past 2^53, a whole number that happens to survive is text too, like its neighbours.
  const fits = exponent ? Number.isFinite(number) : Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  const shortest = number.toExponential().replace(/[-.]|e.*/g, '');
  if (fits && significant(shortest) === significant(whole + fraction)) return number;
  if (exponent) return text;
  const decimals = withoutLastZeros(fraction);
  return `${sign === '-' ? '-' : ''}${whole.replace(/^0+/, '') || '0'}${decimals && `.${decimals}`}`;
}

function significant(digits: string): string {
  return withoutLastZeros(digits.replace(/^0+/, ''));
}

function withoutLastZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** Valid JSON with quotes around each number that `JSON.parse` would round. */
export function quoteLongNumbers(json: string): string {
  const next = /"|-?\d[\d.eE+-]*/g;
  let [quoted, copied] = ['', 0];
  for (let match; (match = next.exec(json));) {
    const [token] = match;
    if (token === '"') {
      next.lastIndex = closingQuote(json, next.lastIndex, '"') + 1;
    } else if (typeof exactNumber(token) === 'string') {
      quoted += `${json.slice(copied, match.index)}"${token}"`;
      copied = next.lastIndex;
    }
  }
  return copied === 0 ? json : quoted + json.slice(copied);
}

/** `JSON.parse`, except that a number which would lose digits becomes text. */
export function parseExactJson(json: string): unknown {
  const rounded: unknown = JSON.parse(json);
  const quoted = quoteLongNumbers(json);
  return quoted === json ? rounded : JSON.parse(quoted);
}

/** Where the next `quote` stands that no backslash escapes, or the end of the text. */
export function closingQuote(text: string, from: number, quote: string): number {
  for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
    let slashes = 0;
    while (text[at - slashes - 1] === '\\') slashes++;
    if (slashes % 2 === 0) return at;
  }
  return text.length;
}
