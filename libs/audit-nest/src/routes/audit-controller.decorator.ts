import { applyDecorators, Controller, UseFilters, UseInterceptors, UsePipes } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { ProblemFilter, StrictValidationPipe } from '@auditrail/http-kit';
import { Serves } from './audited.decorator';
import { BodyCheck } from './body-check.interceptor';

/** The entity type of entries about the log itself. */
export const LOG_ENTITY = 'audit_log';

/** A controller under `/audit` that validates and reports errors whatever the host has set up. */
export function AuditController(path = ''): ClassDecorator {
  return applyDecorators(
    Controller(path ? `audit/${path}` : 'audit'),
    ApiTags('Audit log'),
    Serves(LOG_ENTITY),
    UseFilters(ProblemFilter),
    UseInterceptors(BodyCheck),
    UsePipes(StrictValidationPipe),
  );
}
