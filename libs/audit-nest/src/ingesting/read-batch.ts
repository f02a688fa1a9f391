import { TEXT_LIMITS } from '@auditrail/core/internal';
import { type FieldError, invalidFields, isStorableText, Problem } from '@auditrail/http-kit';
import { FieldReader, isObject } from './field-reader';
import type { SourcedEvent } from './external-event-writer';
import { maskEvent } from './mask-event';
import { EVENT_FIELDS, readEvent } from './read-event';
import { sourceFault } from './source-name';

export const MAX_EVENTS = 1_000;
const MAX_ERRORS = 100;
const BODY_FIELDS = new Set(['source', 'events']);
const FIELDS = new Set([...EVENT_FIELDS, 'source', 'external_id']);

/** The events of a request's body, or a 400 that names each fault by index and field. */
export function readBatch(body: unknown, keyName: string): SourcedEvent[] {
  if (!isObject(body)) throw new Problem(400, 'The body must be a JSON object.');
  const errors: FieldError[] = [];
  const batch = new FieldReader(body, BODY_FIELDS, '', errors);
  const { events } = body;
  if (!Array.isArray(events) || events.length > MAX_EVENTS) {
    batch.fail('events', `must be a list of at most ${MAX_EVENTS} events`);
    throw invalidFields(errors.slice(-MAX_ERRORS));
  }

  let usualSource = readSource(batch);
  const read: SourcedEvent[] = [];
  for (const [at, item] of events.entries()) {
    if (errors.length >= MAX_ERRORS) break;
    const event = batch.nested(`events[${at}]`, item, FIELDS);
    const external_id = readExternalId(event);
    const source = readSource(event) ?? (usualSource ??= sourceFromKey(keyName, batch));
    read.push({ source, external_id, event: maskEvent(readEvent(event)) });
  }
  if (errors.length > 0) throw invalidFields(errors.slice(0, MAX_ERRORS));
  return read;
}

function readSource(reader: FieldReader): string | null {
  const source = reader.text('source')?.trim() ?? null;
  const fault = source === null ? null : sourceFault(source);
  if (fault) reader.fail('source', fault);
  return source;
}

function sourceFromKey(keyName: string, batch: FieldReader): string {
  const source = keyName.replace(/[,\s\p{Cc}]+/gu, ' ').trim();
  const fault = sourceFault(source);
  if (fault) batch.fail('source', `is required with this key, since a source ${fault}`);
  return source;
}

/** Unlike other texts, an id is never cleaned or cut, since that could make two ids equal. */
function readExternalId(event: FieldReader): string {
  const sent = event.raw.external_id;
  const id = Number.isSafeInteger(sent) ? String(sent) : sent;
  if (isStorableText(id) && id !== '' && id.length <= TEXT_LIMITS.name) return id;
  const shape = `must be a whole number, or text of 1 to ${TEXT_LIMITS.name} characters without NUL`;
  event.fail('external_id', sent == null ? 'is required' : shape);
  return '';
}
