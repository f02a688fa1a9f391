import { TOTP } from 'otpauth';
import { fresh } from '../../support/back-office';
import { type RouteApp, secret } from '../route-case';

export async function user(app: RouteApp) {
  const login = { username: fresh('user'), password: secret() };
  const { id } = await app.admin.post('/users', { ...login, user_type: 'support' });
  return { id, ...login };
}

export async function signedIn(app: RouteApp) {
  const person = await user(app);
  const by = await app.signIn(person.username, person.password);
  app.issued.push(String(by.token));
  return { ...person, by };
}

/** Has scanned the QR code, and has `code` to confirm it with. */
export async function enrolling(app: RouteApp) {
  const person = await signedIn(app);
  const setup = await person.by.post('/auth/two-factor/setup', { password: person.password });
  app.issued.push(setup.secret);
  return { ...person, code: new TOTP({ secret: setup.secret }).generate() };
}

export async function withTwoFactor(app: RouteApp) {
  const person = await enrolling(app);
  const { recovery_codes } = await person.by.post('/auth/two-factor/enable', { code: person.code });
  app.issued.push(...recovery_codes);
  return { ...person, recoveryCode: recovery_codes[0] };
}

export function reseller(app: RouteApp) {
  return app.admin.post('/resellers', {
    name: fresh('Shop '),
    username: fresh('shop'),
    password: secret(),
  });
}
