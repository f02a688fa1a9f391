import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { oneOf, UrlError, type UrlParams } from './url-params';

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'] as const;
/** The `sslmode` that each value of pg's own `ssl` URL parameter stands for. */
const SSL_FLAGS: UrlParams = {
  true: 'verify-full',
  '1': 'verify-full',
  false: 'disable',
  '0': 'disable',
  'no-verify': 'no-verify',
};

export interface TlsSettings {
  mode: (typeof MODES)[number];
  /** Paths, which are read for each connection so that renewed certificates take effect. */
  rootCert?: string;
  cert?: string;
  key?: string;
  crl?: string;
  passphrase?: string;
}

/** `given` is what the URL itself says, and `params` adds the PG* variables. */
export function readTls(given: UrlParams, params: UrlParams): TlsSettings {
  const { sslcert: cert, sslkey: key, sslcrl: crl, sslpassword: passphrase } = params;
  const systemRoots = params.sslrootcert === 'system';
  // pg verifies in full when a URL names a certificate but no mode, so that stays the default.
  const implied = given.sslrootcert ?? given.sslcert ?? given.sslkey;
  const asked =
    given.sslmode ??
    (implied ? 'verify-full' : SSL_FLAGS[given.ssl ?? '']) ??
    params.sslmode ??
    (systemRoots || params.sslnegotiation === 'direct' ? 'verify-full' : 'prefer');
  if (asked === 'no-verify') return { mode: 'require', cert, key, passphrase };
  const mode = oneOf('sslmode', asked, MODES);
  if (systemRoots && mode !== 'verify-full' && mode !== 'disable') {
    throw new UrlError('needs sslmode=verify-full with sslrootcert=system');
  }
  const rootCert = systemRoots ? undefined : params.sslrootcert;
  return { mode, rootCert, cert, key, crl, passphrase };
}

/** The ways to try a connection, in order. False is without TLS. */
export function tlsAttempts(tls: TlsSettings): (ConnectionOptions | false)[] {
  if (tls.mode === 'disable') return [false];
  const own = {
    cert: read(tls.cert),
    key: read(tls.key),
    crl: read(tls.crl),
    passphrase: tls.passphrase,
  };
  const trusting = (rootCert: string | undefined): ConnectionOptions => ({
    ...own,
    ca: read(rootCert),
    rejectUnauthorized: true,
    // Only a private root may skip the host name check: anyone can get a public certificate.
    ...(rootCert && tls.mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  });
  const secure = tls.rootCert ? trusting(tls.rootCert) : { ...own, rejectUnauthorized: false };
  if (tls.mode === 'allow') return [false, secure];
  if (tls.mode === 'prefer') return [secure, false];
  if (tls.mode === 'require' || tls.rootCert) return [secure];
  const usual = join(process.env.HOME ?? '', '.postgresql', 'root.crt');
  return [...(existsSync(usual) ? [trusting(usual)] : []), trusting(undefined)];
}

function read(path: string | undefined): string | undefined {
  return path === undefined ? undefined : readFileSync(path, 'utf8');
}
