import fc from 'fast-check';
import { canonicalJson } from './canonical-json';
import { cleanText } from './clean-text';
import { searchText } from './search-text';

describe('searchText', () => {
  const finds = (text: string, wanted: string) => searchText(text).includes(searchText(wanted));

  it.each([
    ['Иванов', 'иВАН'],
    ['ΟΔΟΣ', 'οδοσ'],
    ['οδοστρωτήρας', 'ΟΔΟΣ'],
    ['İstanbul', 'istanbul'],
    ['Straße', 'STRASSE'],
    ['Cafe\u0301', 'CAFÉ'],
    ['محمد', 'حم'],
    ['100%_\\', '%_\\'],
  ])('finds in %s the text %s', (text, wanted) => expect(finds(text, wanted)).toBe(true));

  it('agrees with a plain comparison, though capitals stand in for punctuation', () => {
    const text = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...'aqQxXjJиИ "→%_\\:.$1'), maxLength });
    const agrees = fc.property(text(12), text(2), (whole, part) => {
      expect(finds(whole, part)).toBe(whole.toLowerCase().includes(part.toLowerCase()));
    });
    fc.assert(agrees, { seed: 1, numRuns: 2_000 });
  });

  it('leaves nothing that LIKE would interpret', () => {
    expect(searchText('%_\\')).toMatch(/^[A-Z]{3}$/);
  });
});

describe('cleanText', () => {
  it('replaces what PostgreSQL refuses', () => {
    expect(cleanText('a\u0000b\ud800c😀', 100)).toBe('a\ufffdb\ufffdc😀');
  });

  it('marks a cut, and leaves no half of a character', () => {
    expect(cleanText('😀'.repeat(10), 9)).toBe('😀\ufffd…[cut]');
    expect(cleanText('123456789', 9)).toBe('123456789');
  });
});

it('canonicalJson sorts keys by code unit at every depth', () => {
  const value = { b: [{ '\ufb33': 1e21, '😀': -0, 10: null, 9: 'é\n' }], a: true, c: undefined };
  expect(canonicalJson(value)).toBe(
    '{"a":true,"b":[{"10":null,"9":"é\\n","😀":0,"\ufb33":1e+21}]}',
  );
});
