import { IANAZone } from 'luxon';
import type { Select } from './select';

const THREE_LETTER_ZONES = /^(UTC|UCT|GMT|CET|EET|MET|WET|EST|MST|HST|PRC|ROC|ROK)$/i;

// PostgreSQL lists the files of its zone folder, which may hold copies under these prefixes.
const ZONES = `
  SELECT name, extract(epoch FROM utc_offset)::int / 60 AS minutes FROM pg_timezone_names
  WHERE name !~ '^(posix|right)/' ORDER BY name !~ '/', name`;

/**
 * The name under which the database knows the zone that Node calls `zone`, or undefined. Each has
 * names that the other lacks, and PostgreSQL would read an unknown one as a POSIX rule. It is slow.
 */
export async function sharedZoneName(select: Select, zone: string): Promise<string | undefined> {
  const meant = nodeName(zone);
  if (meant === undefined) return undefined;
  const minutes = IANAZone.create(zone).offset(Date.now());
  const names = (await select<{ name: string; minutes: number }>(ZONES))
    .filter((row) => row.minutes === minutes)
    .map(({ name }) => name);
  return (
    names.find((name) => name.toLowerCase() === zone.toLowerCase()) ??
    names.find((name) => name === meant) ??
    names.find((name) => nodeName(name) === meant)
  );
}

/** Node takes IST for India's time and BST for Bangladesh's, which may not be what was meant. */
export function isZoneAbbreviation(zone: string): boolean {
  return /^[a-z]{3}$/i.test(zone) && !THREE_LETTER_ZONES.test(zone);
}

/** Node's canonical name for a zone, which all of the zone's aliases share. */
function nodeName(zone: string): string | undefined {
  if (!IANAZone.isValidZone(zone)) return undefined;
  return new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone;
}
