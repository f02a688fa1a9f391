import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { addBearerChallenge, Problem, rawResponse } from '@auditrail/http-kit';
import { AuditContext } from '../context/audit-context';
import { RequestIntake } from '../context/request-intake';
import { type AccessRule, requireAccess } from '../host/access-rules';
import { HostPolicy } from '../host/host-policy';
import { ACCESS } from './access.decorator';
import { DenialRecorder } from './denial-recorder';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly intake: RequestIntake,
    private readonly context: AuditContext,
    private readonly policy: HostPolicy,
    private readonly denials: DenialRecorder,
  ) {}

  async canActivate(route: ExecutionContext): Promise<boolean> {
    const rules = this.reflector.getAllAndOverride<AccessRule[] | undefined>(ACCESS, [
      route.getHandler(),
      route.getClass(),
    ]);
    // The boot check lets a route go without a rule only where the host guards it.
    if (!rules || rules.includes('public')) return true;

    const facts = this.intake.factsOf(route);
    await this.context.run(facts, () =>
      this.denials.recording(route, async () => {
        facts.principal = await this.policy.identify(route.switchToHttp().getRequest());
        if (!facts.principal) {
          // `ProblemFilter` adds this header too, but a host's route may use the host's own filter.
          addBearerChallenge(rawResponse(route.switchToHttp().getResponse()));
          throw new Problem(401, 'Sign in first.');
        }
        for (const rule of rules) requireAccess(facts.principal, rule);
      }),
    );
    return true;
  }
}
