import { randomBytes } from 'node:crypto';
import type { AuditKeys } from './audit-keys';
import { Cipher } from './cipher';
import { SecretBox } from './secret-box';

const newBox = (encryption = randomBytes(32)) => new SecretBox({ encryption } as AuditKeys);

it('opens only what it sealed, unaltered', () => {
  const box = newBox();
  const sealed = box.seal('سرّ');
  expect(box.open(sealed)).toBe('سرّ');
  expect(box.seal('سرّ')).not.toBe(sealed);
  expect(() => box.open(sealed.replace('v1.', 'v2.'))).toThrow();
  expect(() => newBox().open(sealed)).toThrow();
  expect(() => box.open(sealed.slice(0, -2))).toThrow();
});

it('keeps the ciphertext of the same secret', () => {
  const box = newBox();
  const sealed = box.seal('one');
  expect([box.next(sealed, 'one'), box.next(sealed, undefined)]).toEqual([sealed, sealed]);
  expect(box.open(box.next(sealed, 'two'))).toBe('two');
  expect(box.next(sealed, null)).toBeNull();
});

describe('what the first release stored', () => {
  // From a throwaway installation of that release: its key, two of its rows and a feed cursor.
  const key = Buffer.from('mo2/k3+zUZQnK3uSM036F1x4MsabtGBPFRNW93+TZyw=', 'base64');
  const nasSecret = 'v1.jQNuigEEE38z5u8v9vLEiuS9bkuTd15A2cTA142vb2odWGB0h4tMaLU';
  const url = Buffer.from(
    '58614e3897ade665cb014a3bc5ddd6a19d2e4a8b9d689b06a06788f020993efb25fcbf42cd468dd4381aab9ee25035a975ea761681',
    'hex',
  );
  const cursor = Buffer.from(
    'ffS1QgkMCsAZPX222TDDde3myut550tPZH1nPkXp7yE0X9ut4dkelHspHBs',
    'base64url',
  );

  it('opens in both forms', () => {
    expect(newBox(key).open(nasSecret)).toBe('radius-سرّ');
    expect(Cipher.forPurpose(key, 'webhook').decrypt(url)).toBe('http://127.0.0.1:38462/in');
    expect(Cipher.forPurpose(key, 'feed cursor').decrypt(cursor)).toBe('0000000000000005');
  });

  it('opens for its own purpose only', () => {
    expect(() => Cipher.forPurpose(key, 'feed cursor').decrypt(url)).toThrow();
    expect(() => newBox(key).open(`v1.${url.toString('base64url')}`)).toThrow();
  });
});
