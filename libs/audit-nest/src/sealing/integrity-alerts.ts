import { hash } from 'node:crypto';
import { Injectable, Logger } from '@nestjs/common';
import { AuditContext } from '../context/audit-context';
import { AuditRecorder } from '../recording/audit-recorder';
import { LOG_ENTITY } from '../routes/audit-controller.decorator';
import { AuditDatabase } from '../storage/audit-database';

/** Turns findings about the log into `alert` entries, each finding once across nodes. */
@Injectable()
export class IntegrityAlerts {
  private readonly logger = new Logger('Integrity');

  constructor(
    private readonly db: AuditDatabase,
    private readonly recorder: AuditRecorder,
    private readonly context: AuditContext,
  ) {}

  async raise(findings: readonly string[]): Promise<void> {
    const digests = findings.map((finding) => hash('sha256', finding));
    await this.db.transaction(async () => {
      const added = await this.db.rows<{ digest: string }>(
        `INSERT INTO audit_raised_findings SELECT unnest($1::text[])
         ON CONFLICT DO NOTHING RETURNING digest`,
        [digests],
      );
      if (added.length === 0) return;
      const fresh = added.map(({ digest }) => findings[digests.indexOf(digest)]);
      const description = `Integrity check failed: ${fresh.join(' ')}`;
      this.logger.error(description);
      // An empty context makes the system the actor, and not the user whose request found this.
      await this.context.run({}, () =>
        this.recorder.record({
          action: 'alert',
          outcome: 'failure',
          entityType: LOG_ENTITY,
          entityName: 'integrity',
          description,
        }),
      );
    });
  }

  /** Call it after a clean verification, so that a finding that comes back raises a new alert. */
  async forget(): Promise<void> {
    await this.db.rows('DELETE FROM audit_raised_findings');
  }
}
