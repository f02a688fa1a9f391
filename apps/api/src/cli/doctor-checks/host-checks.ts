import { stat } from 'node:fs/promises';
import ipaddr from 'ipaddr.js';
import type { Client } from 'pg';
import { proxyTrust } from '@auditrail/http-kit';
import { AuditCommands } from '@auditrail/nest/commands';
import type { Settings } from '../../platform/config/settings';
import { selectOne } from '../../platform/database/connection';
import { SIGN_IN_ADDRESSES } from './doctor.sql';
import { fail, type Finding, ok, warn } from './finding';

const FEW_USERS = 3;
const LOCAL_RANGES = ['loopback', 'private', 'uniqueLocal'];

export async function checkKeys(client: Client, dataDir: string): Promise<Finding[]> {
  const path = new AuditCommands(dataDir).keysPath;
  const keys = await AuditCommands.readKeys(path);
  if (!keys) return [fail(`${path} is missing.`)];
  const known = await selectOne<{ fingerprint: string } | undefined>(
    client,
    'SELECT fingerprint FROM audit_identity',
  );
  if (known && known.fingerprint !== keys.fingerprint)
    return [fail(`${path} holds the keys of another installation.`)];
  if (process.platform !== 'win32' && ((await stat(path)).mode & 0o077) !== 0) {
    return [fail(`${path} is open to other users. Give it the mode 0600.`)];
  }
  return [ok(`${path} is private and belongs to this database.`)];
}

export function checkProxySettings({ trustedProxies, proxyHeader }: Settings): Finding[] {
  const isTrusted = proxyTrust(trustedProxies);
  // Addresses for documentation, which only a range that takes in the internet would hold.
  if (
    ['192.0.2.1', '203.0.113.1'].every(isTrusted) ||
    ['2001:db8::1', '3fff::1'].every(isTrusted)
  ) {
    return [
      warn(
        'AUDITRAIL_TRUSTED_PROXIES trusts the whole internet, so any client can forge its address.',
      ),
    ];
  }
  return [ok(`${proxyHeader} is believed only from: ${trustedProxies.join(', ')}.`)];
}

/** Everyone signing in from one local address is how a proxy that isn't set up right looks. */
export async function checkRecordedAddresses(
  client: Client,
  settings: Settings,
): Promise<Finding[]> {
  const { rows } = await client.query<{ address: string; users: number }>(SIGN_IN_ADDRESSES);
  const [only, ...others] = rows;
  if (!only || others.length > 0 || only.users < FEW_USERS) return [];
  if (!LOCAL_RANGES.includes(ipaddr.parse(only.address).range())) return [];
  const remedy = proxyTrust(settings.trustedProxies)(only.address)
    ? 'have it send X-Real-IP and X-Forwarded-For'
    : 'add it to AUDITRAIL_TRUSTED_PROXIES';
  return [
    warn(
      `The latest sign-ins, by ${only.users} users, all came from ${only.address}. If that is a proxy, ${remedy}.`,
    ),
  ];
}
