import type { AuditEntry, Outcome } from '@auditrail/core';

/** The fields of an entry that another system may supply. The writer sets all the others. */
export type ExternalEvent = Pick<
  AuditEntry,
  | 'created_at'
  | 'username'
  | 'user_type'
  | 'impersonator'
  | 'action'
  | 'outcome'
  | 'entity_type'
  | 'entity_id'
  | 'entity_name'
  | 'description'
  | 'changes'
  | 'reason'
  | 'ip_address'
  | 'user_agent'
  | 'request'
>;

/** No user has this id, so another system's impersonator is never taken for one of ours. */
export const EXTERNAL_USER_ID = 0;

/** Allows for a sender's wrong time zone. An entry further ahead would head every list for good. */
const MAX_AHEAD_MS = 24 * 3_600_000;

export function timeFault(time: number): string | null {
  if (time < 0) return 'is before 1970';
  return time > Date.now() + MAX_AHEAD_MS ? 'is more than a day in the future' : null;
}

export function impliedOutcome(action: string, description: string): Outcome {
  if (description.startsWith('Denied:')) return 'denied';
  return action === 'login_failed' ? 'failure' : 'success';
}
