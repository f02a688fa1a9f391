import { type ExecutionContext, HttpException, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { AuditContext } from '../context/audit-context';
import { AuditRecorder } from '../recording/audit-recorder';
import { AUDITED, type AuditedRoute, SERVED_ENTITY } from './audited.decorator';

@Injectable()
export class DenialRecorder {
  constructor(
    private readonly reflector: Reflector,
    private readonly context: AuditContext,
    private readonly recorder: AuditRecorder,
  ) {}

  /** Runs `work`. If it refuses a known caller with a 403, that is recorded, after any rollback. */
  async recording<T>(route: ExecutionContext, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      const forbidden = error instanceof HttpException && error.getStatus() === 403;
      if (forbidden) await this.record(route, error.message);
      throw error;
    }
  }

  private async record(route: ExecutionContext, why: string): Promise<void> {
    const { principal, request } = this.context.facts;
    if (!principal || !request) return;
    const targets = [route.getHandler(), route.getClass()];
    const audited = this.reflector.getAllAndOverride<AuditedRoute | undefined>(AUDITED, targets);
    const entity = this.reflector.getAllAndOverride<string | undefined>(SERVED_ENTITY, targets);
    await this.recorder.recordAlone({
      action: audited?.action ?? 'view',
      outcome: 'denied',
      entityType: audited?.entity ?? entity ?? 'route',
      entityId: route.switchToHttp().getRequest<{ params?: { id?: string } }>().params?.id,
      entityScope: principal.scope,
      description: `Denied: ${request.method} ${request.path}. ${why}`,
    });
  }
}
