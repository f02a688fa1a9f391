import type { CallHandler, ExecutionContext, NestInterceptor, Type } from '@nestjs/common';
import { PARAMTYPES_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum';
import type { Observable } from 'rxjs';
import { StrictValidationPipe } from '@auditrail/http-kit';

/**
 * Checks a body before the host's global pipes, which run ahead of a controller's own: they would
 * drop an unknown field without a word, or refuse in a form that names no field.
 */
export class BodyCheck implements NestInterceptor {
  private readonly pipe = new StrictValidationPipe();

  async intercept(route: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const { body } = route.switchToHttp().getRequest<{ body?: unknown }>();
    const metatype = bodyType(route.getClass(), route.getHandler().name);
    if (metatype) await this.pipe.transform(body, { type: 'body', metatype });
    return next.handle();
  }
}

function bodyType(controller: Type, method: string): Type | undefined {
  const declared: Record<string, { index: number }> =
    Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, method) ?? {};
  const body = Object.entries(declared).find(([key]) => key.startsWith(`${RouteParamtypes.BODY}:`));
  const types = Reflect.getMetadata(PARAMTYPES_METADATA, controller.prototype, method) as Type[];
  return body && types[body[1].index];
}
