import { OUTCOMES } from '@auditrail/core/internal';
import type { Impersonator, Outcome, RequestSummary } from '@auditrail/core/internal';
import { parseAddress } from '@auditrail/http-kit';
import { type FieldReader, isObject } from './field-reader';
import { EXTERNAL_USER_ID, type ExternalEvent, impliedOutcome, timeFault } from './external-event';
import { MAX_CHANGES, readChanges } from './read-changes';

export const EVENT_FIELDS = [
  'created_at',
  'username',
  'user_type',
  'impersonator',
  'action',
  'outcome',
  'entity_type',
  'entity_id',
  'entity_name',
  'description',
  'changes',
  'reason',
  'ip_address',
  'user_agent',
  'request',
] as const satisfies readonly (keyof ExternalEvent)[];

const IMPERSONATOR_FIELDS = new Set(['user_id', 'username']);
const REQUEST_FIELDS = new Set(['id', 'method', 'path', 'params']);

/**
 * Reads an event, with its secrets still unmasked. Use the result only if `event` has no errors.
 */
export function readEvent(event: FieldReader): ExternalEvent {
  const time = event.instant('created_at');
  const fault = time === null ? null : timeFault(time);
  if (fault) event.fail('created_at', fault);
  const action = event.name('action');
  const description = event.requiredText('description');
  const reason = event.text('reason');
  const changes = readChanges(event);
  const request = readRequest(event);
  return {
    created_at: new Date(time ?? 0).toISOString(),
    username: event.text('username'),
    user_type: event.text('user_type'),
    impersonator: readImpersonator(event),
    action,
    outcome: readOutcome(event) ?? impliedOutcome(action, description),
    entity_type: event.name('entity_type'),
    entity_id: event.id('entity_id'),
    entity_name: event.text('entity_name'),
    description,
    changes,
    reason,
    ip_address: readAddress(event),
    user_agent: event.text('user_agent') || null,
    request,
  };
}

function readOutcome(event: FieldReader): Outcome | null {
  const outcome = event.text('outcome') as Outcome | null;
  if (outcome === null || OUTCOMES.includes(outcome)) return outcome;
  return event.fail('outcome', `must be one of: ${OUTCOMES.join(', ')}`);
}

function readAddress(event: FieldReader): string | null {
  const text = event.text('ip_address');
  if (!text) return null;
  return parseAddress(text) ?? event.fail('ip_address', 'must be an IP address');
}

function readImpersonator(event: FieldReader): Impersonator | null {
  if (event.raw.impersonator == null) return null;
  const impersonator = event.nested('impersonator', event.raw.impersonator, IMPERSONATOR_FIELDS);
  return { user_id: EXTERNAL_USER_ID, username: impersonator.requiredText('username') };
}

function readRequest(event: FieldReader): RequestSummary | null {
  if (event.raw.request == null) return null;
  const request = event.nested('request', event.raw.request, REQUEST_FIELDS);
  const params = request.raw.params ?? {};
  const pairs = isObject(params) ? Object.entries(params) : [];
  const isFlat = pairs.every(([, value]) => [value].flat().every((one) => typeof one === 'string'));
  if (!isObject(params) || !isFlat || pairs.length > MAX_CHANGES) {
    return request.fail('params', `must map at most ${MAX_CHANGES} names to text or lists of text`);
  }
  return {
    id: request.id('id') ?? '',
    method: request.text('method') ?? '',
    // A query string would go unmasked.
    path: request.text('path')?.split('?', 1)[0] ?? '',
    params: params as RequestSummary['params'],
  };
}
