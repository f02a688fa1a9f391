import { createParamDecorator, SetMetadata } from '@nestjs/common';
import type { CustomDecorator, ExecutionContext } from '@nestjs/common';
import { rawRequest } from '@auditrail/http-kit';
import { requestFacts } from '../context/request-facts';
import type { AccessRule } from '../host/access-rules';

export const ACCESS = 'auditrail:access';

/** Who may call a route, or every route of a controller. Several rules must all hold. */
export function Access(...rules: [AccessRule, ...AccessRule[]]): CustomDecorator {
  return SetMetadata(ACCESS, rules);
}

/** The `AuditPrincipal` that the guard identified. */
export const Caller = createParamDecorator(
  (_data: unknown, context: ExecutionContext) =>
    requestFacts(rawRequest(context.switchToHttp().getRequest()))?.principal,
);
