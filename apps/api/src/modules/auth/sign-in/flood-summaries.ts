import type { AuditActor, EntryDraft } from '@auditrail/nest';

/** The address of the tally that is shared once a minute is full. */
export const MANY_ADDRESSES = '*';
/** A name with no account has its own summary if it is among an address's first, or is tried often. */
const OWN_SUMMARY = { places: 20, tries: 3 };
const NAMES_LISTED = 10;

export interface HeldFailures {
  address: string;
  held_since: Date;
  held_until: Date;
  held_ip: string | null;
  held_reasons: Record<string, number>;
}

export interface HeldForAddress extends HeldFailures {
  held_names: string[];
}

export interface HeldForName extends HeldFailures {
  actor: AuditActor;
  /** 1 for the first name that was held back from the address in its minute. */
  place: number;
  /** How often the name was held back in the whole minute, including earlier summaries. */
  tries: number;
}

/**
 * One item for each summary entry. A name that meets `standsAlone` gets its own, and the other
 * names of an address share one.
 */
export function arrangeSummaries(
  addresses: HeldForAddress[],
  names: HeldForName[],
): (HeldForAddress | HeldForName)[] {
  const strays = names
    .filter((held) => !standsAlone(held))
    .map(({ actor, ...held }) => ({ ...held, held_names: [actor.username ?? ''] }));
  const pools = new Map<string, HeldForAddress>();
  for (const held of [...strays, ...addresses]) {
    const pool = pools.get(held.address);
    pools.set(held.address, pool ? merge(pool, held) : held);
  }
  return [...names.filter(standsAlone), ...pools.values()];
}

function standsAlone({ actor, place, tries }: HeldForName): boolean {
  return actor.userId !== null || place <= OWN_SUMMARY.places || tries >= OWN_SUMMARY.tries;
}

function merge(one: HeldForAddress, other: HeldForAddress): HeldForAddress {
  const reasons = { ...one.held_reasons };
  for (const [reason, times] of Object.entries(other.held_reasons)) {
    reasons[reason] = (reasons[reason] ?? 0) + times;
  }
  return {
    ...one,
    held_since: one.held_since < other.held_since ? one.held_since : other.held_since,
    held_until: one.held_until > other.held_until ? one.held_until : other.held_until,
    held_reasons: reasons,
    held_names: [...new Set([...one.held_names, ...other.held_names])].slice(0, NAMES_LISTED),
  };
}

/** What every `login_failed` entry has. Without an actor it is the system's. */
export function failureBy(actor?: AuditActor): Omit<EntryDraft, 'description'> {
  return {
    actor,
    action: 'login_failed',
    outcome: 'failure',
    entityType: 'user',
    entityId: actor?.userId,
    entityName: actor?.username,
    entityScope: actor?.scope,
  };
}

export function summaryOf(held: HeldForAddress | HeldForName): EntryDraft {
  const reasons = Object.entries(held.held_reasons);
  const count = reasons.reduce((sum, [, times]) => sum + times, 0);
  const logins = `${count} more failed login${count === 1 ? '' : 's'}`;
  const source = held.address === MANY_ADDRESSES ? 'many addresses' : held.address;
  const why = reasons.map(([reason, times]) => `${reason} ×${times}`).join(', ');
  const facts = `from ${source} since ${held.held_since.toISOString()}: ${why}`;
  const value = { old: null, new: count, old_text: '(empty)', new_text: String(count) };
  const changes = [{ field: 'count', label: 'Failed logins', ...value }];
  if ('actor' in held) {
    const description = `${logins} for "${held.actor.username}" ${facts}`;
    return { ...failureBy(held.actor), description, changes };
  }
  const names = held.held_names.map((name) => `"${name}"`).join(', ');
  return {
    ...failureBy(),
    description: `${logins} ${facts}. First names tried: ${names}`,
    changes,
  };
}
