import { Injectable } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { addBearerChallenge, Problem, rawResponse } from '@auditrail/http-kit';
import { AuditContext } from '../context/audit-context';
import { RequestIntake } from '../context/request-intake';
import { Denials } from '../recording/denials';
import { ACCESS, type AccessRule } from './access.decorator';
import { HostPolicy } from './host-policy';
import { type AuditPrincipal, can } from './principal';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly intake: RequestIntake,
    private readonly context: AuditContext,
    private readonly policy: HostPolicy,
    private readonly denials: Denials,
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
          // Here too, since a host's own route answers through the host's exception filter.
          addBearerChallenge(rawResponse(route.switchToHttp().getResponse()));
          throw new Problem(401, 'Sign in first.');
        }
        for (const rule of rules) requireAccess(facts.principal, rule);
      }),
    );
    return true;
  }
}

/** Throws the 403 for a rule that the caller doesn't meet. */
export function requireAccess(principal: AuditPrincipal, rule: AccessRule): void {
  if (rule === 'public' || rule === 'signed-in' || principal.isAdmin) return;
  if (rule === 'admin') throw new Problem(403, 'Only an admin may do this.');
  if (!can(principal, rule)) throw new Problem(403, `This needs the permission ${rule}.`);
}
