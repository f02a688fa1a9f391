import { Inject, Injectable, type OnModuleInit, RequestMethod } from '@nestjs/common';
import { DiscoveryService, MetadataScanner, Reflector } from '@nestjs/core';
import { AUDIT_OPTIONS, type AuditOptions } from '../host/options';
import { ACCESS } from './access.decorator';
import { AUDITED, NOT_AUDITED } from './audited.decorator';

const READ_ONLY = [RequestMethod.GET, RequestMethod.HEAD, RequestMethod.OPTIONS];

/** Stops the application at boot if a route could change something unrecorded, or is unguarded. */
@Injectable()
export class RouteCheck implements OnModuleInit {
  constructor(
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
    private readonly reflector: Reflector,
  ) {}

  onModuleInit(): void {
    const faults: string[] = [];
    for (const { metatype: controller } of this.discovery.getControllers()) {
      if (!controller) continue;
      const prototype = controller.prototype as Record<string, () => unknown>;
      for (const name of this.scanner.getAllMethodNames(prototype)) {
        const handler = prototype[name] as () => unknown;
        const method = this.reflector.get<RequestMethod | undefined>('method', handler);
        if (method === undefined) continue;
        const has = (key: string): boolean =>
          this.reflector.getAllAndOverride(key, [handler, controller]) !== undefined;
        if (!READ_ONLY.includes(method) && !has(AUDITED) && !has(NOT_AUDITED)) {
          faults.push(`${controller.name}.${name} needs @Audited or @NotAudited`);
        }
        if (!this.options.ownGuards && !has(ACCESS)) {
          faults.push(`${controller.name}.${name} needs @Access`);
        }
      }
    }
    if (faults.length > 0) throw new Error(`Undeclared routes: ${faults.join('; ')}`);
  }
}
