import { Inject, Injectable, Logger } from '@nestjs/common';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { AuditRecorder } from '../recording/audit-recorder';
import type { AuditedRoute } from './audited.decorator';

/** Holds a route to its `@Audited`, so that its refusals are filed with its successes. */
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
    // Other entries may come with it, for the records that the change cascades to.
    const [declared, recorded] = [`${action} ${entity}`, this.recorder.recordedKinds()];
    if (varies || recorded.length === 0 || recorded.includes(declared)) return;
    const fault = `${routeName} is @Audited as "${declared}" but recorded "${recorded.join('", "')}"`;
    // What has been committed mustn't be answered as a failure.
    if (this.options.strictRoutes && !ownTransaction) throw new Error(fault);
    if (!this.warnings.has(routeName)) this.logger.warn(fault);
    this.warnings.add(routeName);
  }
}
