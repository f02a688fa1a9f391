import { hash, randomUUID } from 'node:crypto';
import { type AuditEntry, type CheckpointResponse, cleanText } from '@auditrail/core/internal';

const SHORT_TEXT = 300;

export interface Message {
  /** The same for every attempt, so that a receiver can drop repeats. */
  id: string;
  type: 'audit.entry' | 'audit.checkpoint' | 'audit.test';
  timestamp: string;
  truncated?: true;
  data: object;
}

/**
 * An entry's id is used again after a restore, in a copy and in other installations, so a message
 * id also depends on the leaf's hash and the log's origin.
 */
export function entryMessageId(entry: AuditEntry, leafHash: Buffer, origin: string): string {
  return `entry_${entry.id}_${digest(`${origin}\n${leafHash.toString('hex')}`)}`;
}

export function entryMessage(id: string, entry: AuditEntry): Message {
  return { id, type: 'audit.entry', timestamp: entry.created_at, data: entry };
}

/** Who did what to which record, without the parts that can be large. */
export function shortEntryMessage(id: string, entry: AuditEntry): Message {
  const { description, reason, request } = entry;
  const cut = (text: string): string => cleanText(text, SHORT_TEXT);
  const short: AuditEntry = {
    ...entry,
    description: cut(description),
    changes: [],
    reason: reason && cut(reason),
    user_agent: null,
    request: request && { ...request, path: cut(request.path), params: {} },
  };
  return { ...entryMessage(id, short), truncated: true };
}

export function checkpointMessage(data: CheckpointResponse): Message {
  const id = `checkpoint_${data.size}_${digest(data.checkpoint)}`;
  return { id, type: 'audit.checkpoint', timestamp: new Date().toISOString(), data };
}

export function testMessage(webhookId: number): Message {
  return {
    id: `test_${randomUUID()}`,
    type: 'audit.test',
    timestamp: new Date().toISOString(),
    data: { webhook_id: webhookId },
  };
}

function digest(text: string): string {
  return hash('sha256', text).slice(0, 24);
}
