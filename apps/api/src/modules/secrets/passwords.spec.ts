import { hashPassword, nextPasswordHash, verifyPassword } from './passwords';

it('hashes with Argon2id, and keeps the hash of the same password', async () => {
  const hash = await hashPassword('caf\u00e9 noir');
  expect(hash).toMatch(/^\$argon2id\$/);
  expect(await nextPasswordHash(hash, 'cafe\u0301 noir')).toBe(hash);
  expect(await nextPasswordHash(hash, undefined)).toBe(hash);
  expect(await verifyPassword(await nextPasswordHash(hash, 'other'), 'other')).toBe(true);
  expect(await verifyPassword(hash, 'other')).toBe(false);
});
