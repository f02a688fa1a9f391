import fc from 'fast-check';
import { cleanChanges, wasCut } from './clean-changes';
import { cleanDescription } from './clean-description';
import { sameValue } from './same-value';

const cleanChange = (change) => cleanChanges([change])[0]!;
const change = (old, value) => ({
  field: 'config',
  label: 'Config',
  old,
  new: value,
  old_text: typeof old === 'string' ? old : JSON.stringify(old),
  new_text: typeof value === 'string' ? value : JSON.stringify(value),
});
const lines = Array.from({ length: 2_000 }, (_line, at) => `set port ${at} speed auto duplex full`);
const config = (edits: Record<number, string> = {}) =>
  lines.map((line, at) => edits[at] ?? line).join('\n');

it('sameValue overlooks line endings and composed accents at any depth, and nothing else', () => {
  expect(sameValue({ a: ['é\r\n'], b: 1 }, { b: 1, a: ['e\u0301\n'] })).toBe(true);
  expect([sameValue('a', 'a '), sameValue(1, '1'), sameValue('ﬁ', 'fi')]).not.toContain(true);
});

describe('long values', () => {
  it('keep every edit, however far apart, within the limit', () => {
    const edit = fc.tuple(fc.nat(1_999), fc.constantFrom('', 'set port 7 speed auto\n'.repeat(9)));
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 20 }), (list) => {
      const edits = Object.fromEntries(list.map(([at, added]) => [at, `${added}edit<${at}>`]));
      const stored = cleanChange(change(config().replaceAll('\n', '\r\n'), config(edits)));
      for (const at in edits) {
        for (const text of [stored.new, stored.new_text]) expect(text).toContain(`edit<${at}>`);
        for (const text of [stored.old, stored.old_text]) expect(text).toContain(lines[+at]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('keep what differs inside objects and lists', () => {
    const nested = (text: string) => ({ files: [{ text }], size: 1 });
    const stored = cleanChange(change(nested(config()), nested(config({ 1999: 'reboot' }))));
    expect(stored.old).toEqual(nested(expect.stringMatching(/port 1999 speed auto duplex full$/)));
    expect(stored.new).toEqual(nested(expect.stringMatching(/reboot$/)));
    expect([wasCut(stored.new), wasCut(nested('short'))]).toEqual([true, false]);
  });

  it('leave room in a description for what differs, and for the changes after them', () => {
    const [before, after] = [config(), config({ 900: 'halt', 1999: 'reboot' })];
    const changes = [change(before, after), change('a', 'a ')];
    const fitted = cleanDescription(`Config: ${before} → ${after}, Name: a → a `, changes);
    expect(fitted).toMatch(/^Config: .*port 900 .* → .*halt.*reboot, Name: a → a\[space\]$/s);
    expect(cleanDescription(`Config: ${before} → ${after}`, [])).toMatch(/ → .*halt.*reboot$/s);
  });
});
