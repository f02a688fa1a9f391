import { Inject, Injectable, Logger } from '@nestjs/common';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { AuditRecorder } from '../recording/audit-recorder';
import type { AuditedRoute } from './audited.decorator';

/**
 * Checks that a handler recorded the action and entity that its `@Audited` declares. A 403 is
 * recorded under the declared ones, so a mismatch would file refusals apart from successes.
 */
@Injectable()
export class DeclarationCheck {
  private readonly logger = new Logger('Audit');
  private readonly warnings = new Set<string>();

  constructor(
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
    private readonly recorder: AuditRecorder,
  ) {}

  /** Call it when the handler has returned: before the commit, unless the handler has committed. */
  check(routeName: string, { action, entity, varies, ownTransaction }: AuditedRoute): void {
    if (!ownTransaction && !this.recorder.accountedFor()) {
      throw new Error(`${routeName} is @Audited but recorded nothing`);
    }
    // Further entries are allowed, for the records that the change cascades to.
    const [declared, recorded] = [`${action} ${entity}`, this.recorder.recordedKinds()];
    if (varies || recorded.length === 0 || recorded.includes(declared)) return;
    const fault = `${routeName} is @Audited as "${declared}" but recorded "${recorded.join('", "')}"`;
    // A handler with its own transaction has committed, so it is too late to fail the request.
    if (this.options.strictRoutes && !ownTransaction) throw new Error(fault);
    if (!this.warnings.has(routeName)) this.logger.warn(fault);
    this.warnings.add(routeName);
  }
}
