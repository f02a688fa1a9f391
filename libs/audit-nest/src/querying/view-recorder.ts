import { Injectable } from '@nestjs/common';
import { AuditContext } from '../context/audit-context';
import type { AuditPrincipal } from '../host/principal';
import { AuditRecorder } from '../recording/audit-recorder';
import { LOG_ENTITY } from '../routes/audit-controller.decorator';
import { AuditDatabase } from '../storage/audit-database';

const QUIET_MS = 15 * 60_000;
/** How far the nodes' clocks may differ. A view dated further ahead than this is disregarded. */
const SKEW_MS = 60_000;

/** Reading the log is itself an entry, at most once per reader in 15 minutes, across nodes. */
@Injectable()
export class ViewRecorder {
  /** Spares most reads a trip to the primary. */
  private readonly lastViews = new Map<string, number>();

  constructor(
    private readonly db: AuditDatabase,
    private readonly recorder: AuditRecorder,
    private readonly context: AuditContext,
  ) {}

  async note(reader: AuditPrincipal): Promise<void> {
    const key = readerKey(reader);
    const now = this.context.now();
    const [quietFrom, quietTo] = [now.getTime() - QUIET_MS, now.getTime() + SKEW_MS];
    const last = this.lastViews.get(key) ?? 0;
    if (last > quietFrom && last <= quietTo) return;

    const viewedAt = await this.db.transaction(async () => {
      const [mark] = await this.db.rows<{ viewed_at: Date; due: boolean }>(
        `WITH marked AS (
           INSERT INTO audit_views AS v (reader, viewed_at) VALUES ($1, $2)
           ON CONFLICT (reader) DO UPDATE SET viewed_at = $2 WHERE v.viewed_at <= $3 OR v.viewed_at > $4
           RETURNING viewed_at)
         SELECT viewed_at, true AS due FROM marked
         UNION ALL SELECT viewed_at, false FROM audit_views WHERE reader = $1
         ORDER BY due DESC`,
        [key, now, new Date(quietFrom), new Date(quietTo)],
      );
      if (mark?.due) {
        await this.recorder.record({
          action: 'view',
          entityType: LOG_ENTITY,
          entityScope: reader.scope,
          description: 'Viewed the audit log',
        });
      }
      return mark?.viewed_at.getTime() ?? 0;
    });
    this.lastViews.set(key, viewedAt);
  }
}

/** An impersonator or API key counts as a separate reader, so that its view is recorded too. */
function readerKey({ userId, impersonator, apiKey }: AuditPrincipal): string {
  return `${userId}/${impersonator?.user_id ?? ''}${apiKey ? `/${apiKey.id}` : ''}`;
}
