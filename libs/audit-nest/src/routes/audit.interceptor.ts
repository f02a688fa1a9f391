import { Injectable } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { AuditContext } from '../context/audit-context';
import { RequestIntake } from '../context/request-intake';
import { HostPolicy } from '../host/host-policy';
import { AuditDatabase } from '../storage/audit-database';
import { ACCESS } from './access.decorator';
import { AUDITED, type AuditedRoute } from './audited.decorator';
import { DeclarationCheck } from './declaration-check';
import { DenialRecorder } from './denial-recorder';

/** Wraps an `@Audited` handler in the transaction that commits the change with its entry. */
@Injectable()
export class AuditInterceptor implements NestInterceptor {
  constructor(
    private readonly reflector: Reflector,
    private readonly intake: RequestIntake,
    private readonly context: AuditContext,
    private readonly policy: HostPolicy,
    private readonly db: AuditDatabase,
    private readonly declarations: DeclarationCheck,
    private readonly denials: DenialRecorder,
  ) {}

  async intercept(route: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const targets = [route.getHandler(), route.getClass()];
    const audited = this.reflector.getAllAndOverride<AuditedRoute | undefined>(AUDITED, targets);
    const guardedByHost = this.reflector.getAllAndOverride(ACCESS, targets) === undefined;
    if (route.getType() !== 'http' || (guardedByHost && !audited)) return next.handle();

    const facts = this.intake.factsOf(route);
    const handle = (): Promise<unknown> =>
      lastValueFrom(next.handle(), { defaultValue: undefined });
    const run = async (): Promise<unknown> => {
      if (guardedByHost)
        facts.principal = await this.policy.identify(route.switchToHttp().getRequest());
      if (!audited) return handle();
      const handleAndCheck = async (): Promise<unknown> => {
        const result = await handle();
        this.declarations.check(`${targets[1]?.name}.${targets[0]?.name}`, audited);
        return result;
      };
      return audited.ownTransaction ? handleAndCheck() : this.db.transaction(handleAndCheck);
    };
    return from(this.context.run(facts, () => this.denials.recording(route, run)));
  }
}
