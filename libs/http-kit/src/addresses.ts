import { BlockList, isIP, SocketAddress } from 'node:net';
import ipaddr from 'ipaddr.js';

/**
 * An address spelled as PostgreSQL prints it, or null for anything else. A port, brackets and a
 * zone are dropped, and an IPv4-mapped address becomes IPv4.
 */
export function parseAddress(text: string): string | null {
  const trimmed = text.trim();
  const host = /^\[([^\]]+)\](?::\d{1,5})?$/.exec(trimmed) ?? /^([\d.]+):\d{1,5}$/.exec(trimmed);
  const bare = (host?.[1] ?? trimmed).replace(/%[\w.-]+$/, '');
  const family = isIP(bare);
  if (family !== 6) return family === 4 ? bare : null;
  const { address } = new SocketAddress({ address: bare, family: 'ipv6' });
  return address.replace(/^::ffff:(?=\d+\.)/, '');
}

export interface AddressRange {
  /** `203.0.113.0/24`, or the bare address for a range of one. */
  text: string;
  first: string;
  last: string;
  family: 'ipv4' | 'ipv6';
}

/** An address or a CIDR, or null. Bits below the prefix are cleared. */
export function parseRange(text: string): AddressRange | null {
  const [host = '', bits, ...rest] = text.trim().split('/');
  const address = parseAddress(host);
  if (address === null || rest.length > 0) return null;
  const family = isIP(address) === 4 ? 'ipv4' : 'ipv6';
  const width = family === 'ipv4' ? 32 : 128;
  if (bits !== undefined && !/^\d{1,3}$/.test(bits)) return null;
  const mappedBits = family === 'ipv4' && host.includes(':') ? 96 : 0;
  const prefix = bits === undefined ? width : Number(bits) - mappedBits;
  if (prefix < 0 || prefix > width) return null;
  if (prefix === width) return { text: address, first: address, last: address, family };

  const kind = family === 'ipv4' ? ipaddr.IPv4 : ipaddr.IPv6;
  // ipaddr.js would take "::1.2.3.4" for a mapped address.
  const cidr = `${address.replace(/^::(?=\d+\.)/, '0:0:0:0:0:0:')}/${prefix}`;
  const first = kind.networkAddressFromCIDR(cidr).toString();
  const last = kind.broadcastAddressFromCIDR(cidr).toString();
  return { text: `${first}/${prefix}`, first, last, family };
}

/** Tests addresses from `parseAddress` against addresses and CIDRs. */
export function rangeMatcher(ranges: readonly string[]): (address: string) => boolean {
  // A list for each family, since a shared list would let ::/0 match IPv4 addresses too.
  const lists = { ipv4: new BlockList(), ipv6: new BlockList() };
  for (const text of ranges) {
    const range = parseRange(text);
    if (!range) throw new Error(`"${text}" is not an IP address or a CIDR`);
    lists[range.family].addRange(range.first, range.last, range.family);
  }
  return (address) => {
    const family = address.includes(':') ? 'ipv6' : 'ipv4';
    return lists[family].check(address, family);
  };
}
