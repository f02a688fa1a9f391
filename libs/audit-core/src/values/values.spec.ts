import fc from 'fast-check';
import { parseExactJson } from './exact-numbers';
import { excerpts } from './excerpts';
import { tellApart } from './tell-apart';

describe('tellApart', () => {
  it.each([
    ['a b c', 'a b\u00a0c', 'a b[space]c', 'a b[no-break space]c'],
    ['a b', '  a b', 'a b', '[space ×2]a b'],
    ['ab', 'a\u200bb', 'ab', 'a[zero-width space]b'],
    ['a\tb\r\n', 'a b\n', 'a[tab]b\n', 'a[space]b\n'],
    ['a', '\u202ea\u{e0041}', 'a', '[U+202E]a[U+E0041]'],
    ['a', 'a\n', 'a', 'a[line break]'],
    ['admin', '\u0430dmin', 'admin', '[U+0430]dmin'],
    ['a\r\né', 'a\ne\u0301', 'a[carriage return]\né', 'a\ne[U+0301]'],
    ['a b', 'ab', 'a b', 'ab'],
    ['می\u200cروم', 'رفتم ', 'می\u200cروم', 'رفتم '],
  ])('shows %j and %j as %j and %j', (before, after, ...shown) => {
    expect(tellApart(before, after)).toEqual(shown);
  });

  it('leaves no two texts alike, and changes nothing the second time', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'a😀 \t\n\r\u00a0\u200b\u200f'),
      maxLength: 4,
    });
    const seen = (shown: string) =>
      shown
        .replace(/[\u200b\u200f]/g, '')
        .replace(/\s+/g, ' ')
        .trim();
    const property = fc.property(text, text, (before, after) => {
      fc.pre(before !== after);
      const shown = tellApart(before, after);
      expect(seen(shown[0])).not.toBe(seen(shown[1]));
      expect(tellApart(...shown)).toEqual(shown);
    });
    fc.assert(property, { seed: 1, numRuns: 1_000 });
  });
});

it('excerpts stay within any limit, and different', () => {
  const run = fc.tuple(fc.constantFrom('a', 'b', 'ab\n'), fc.nat(400));
  const text = fc.array(run).map((runs) => runs.map(([unit, n]) => unit.repeat(n)).join(''));
  const limits = fc.integer({ min: 80, max: 2_000 });
  const property = fc.property(text, text, text, limits, (start, middle, end, limit) => {
    const cut = excerpts(`${start}X${middle}${end}`, `${start}${end}Y${middle}`, limit);
    expect(Math.max(cut[0].length, cut[1].length)).toBeLessThanOrEqual(limit);
    expect(cut[0]).not.toBe(cut[1]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it.each([
  ['7301948265510293841', '7301948265510293841'],
  ['-9007199254740992', '-9007199254740992'],
  ['0.12345678901234567890', '0.12345678901234567890'],
  ['1.0000000000000000001e3', '1.0000000000000000001e3'],
  ['[1e400,1E-400]', ['1e400', '1E-400']],
  ['[9007199254740991,0.30000000000000004,1e21,2.50,0e5]', [2 ** 53 - 1, 0.1 + 0.2, 1e21, 2.5, 0]],
  ['{"a\\\\":"\\"12345678901234567890"}', { 'a\\': '"12345678901234567890' }],
])('parseExactJson reads %s', (json, value) => expect(parseExactJson(json)).toEqual(value));
