import { proxyTrust } from '@auditrail/http-kit';
import { clientAddress } from './client-address';

const trust = proxyTrust(['loopback', '192.0.2.0/24']);
const real = (ip: string) => ({ 'x-real-ip': ip });
const chain = (hops: string) => ({ 'x-forwarded-for': hops });

it.each([
  ['an untrusted peer', '198.51.100.1', real('203.0.113.7'), '198.51.100.1'],
  ['a private peer', '10.0.0.1', chain('203.0.113.7'), '10.0.0.1'],
  [
    'X-Real-IP first',
    '::1',
    { ...real('203.0.113.7:51008'), ...chain('198.51.100.1') },
    '203.0.113.7',
  ],
  ['a forged first hop', '127.0.0.1', chain('198.51.100.1, 203.0.113.7, 192.0.2.9'), '203.0.113.7'],
  [
    'a proxy in X-Real-IP',
    '127.0.0.1',
    { ...real('192.0.2.9'), ...chain('203.0.113.7, 192.0.2.9') },
    '203.0.113.7',
  ],
  ['junk', '127.0.0.1', { ...real('unknown'), ...chain('fe80::1%eth0, unknown') }, 'fe80::1'],
  ['only proxies', '127.0.0.1', { ...real('192.0.2.9'), ...chain('192.0.2.8') }, '192.0.2.9'],
  ['only junk', '127.0.0.1', chain('unknown'), '127.0.0.1'],
])('%s', (_case, peer, headers, address) => {
  expect(clientAddress(peer, headers, trust)).toBe(address);
});

it('can ignore X-Real-IP', () => {
  const headers = { ...real('198.51.100.1'), ...chain('203.0.113.7') };
  expect(clientAddress('::1', headers, trust, 'x-forwarded-for')).toBe('203.0.113.7');
  expect(clientAddress('::1', real('198.51.100.1'), trust, 'x-forwarded-for')).toBe('::1');
});

it('knows its presets, and names what it does not know', () => {
  expect(
    ['172.18.0.1', '104.16.0.1', '127.0.0.1'].map(proxyTrust(['docker', 'cloudflare'])),
  ).toEqual([true, true, false]);
  expect(() => proxyTrust(['dokcer'])).toThrow('"dokcer" is not an IP address or a CIDR');
});
