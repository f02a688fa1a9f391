import { createHash } from 'node:crypto';
import type { BulkItem } from '@auditrail/core';
import { Problem } from '@auditrail/http-kit';
import type { AuditPrincipal } from '@auditrail/nest';
import type { SubscriberRow } from '../subscribers/subscriber-rows';
import type { BulkPlan } from './bulk-plan';

/**
 * A digest of all that an action would do. It is stored nowhere, so any node can check it, and it
 * needs no key, since it grants nothing. It covers when each target was created, because a restored
 * database gives the same ids to other subscribers.
 */
export function previewToken(
  caller: AuditPrincipal,
  { operation, title }: BulkPlan,
  rows: readonly SubscriberRow[],
  items: readonly BulkItem[],
): string {
  const digest = createHash('sha256').update(JSON.stringify([caller.userId, operation, title]));
  digest.update(rows.map((row) => row.created_at.getTime()).join());
  for (const item of items) digest.update(JSON.stringify(item));
  return digest.digest('base64url');
}

export function stalePreview(): Problem {
  return new Problem(
    409,
    'This would not do what its preview showed, so nothing was changed. Preview it again.',
    { errors: [{ field: 'preview_token', message: 'is for other subscribers or other changes' }] },
  );
}
