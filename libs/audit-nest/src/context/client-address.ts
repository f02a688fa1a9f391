import type { IncomingHttpHeaders } from 'node:http';
import { parseAddress, type ProxyTrust } from '@auditrail/http-kit';

/** The client's address. Forwarding headers count only when the peer is a trusted proxy. */
export function clientAddress(
  peer: string | null,
  headers: IncomingHttpHeaders,
  isTrusted: ProxyTrust,
  header: 'x-real-ip' | 'x-forwarded-for' = 'x-real-ip',
): string | null {
  const { 'x-real-ip': realIpText, 'x-forwarded-for': chain } = headers;
  if (peer === null || (!realIpText && !chain) || !isTrusted(peer)) return peer;

  const realIp = header === 'x-real-ip' ? parseAddress(String(realIpText ?? '')) : null;
  if (realIp !== null && !isTrusted(realIp)) return realIp;
  for (const hop of String(chain ?? '')
    .split(',')
    .reverse()) {
    const address = parseAddress(hop);
    if (address !== null && !isTrusted(address)) return address;
  }
  return realIp ?? peer;
}
