import { Inject, Injectable, Logger } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { IANAZone } from 'luxon';
import { AUDIT_OPTIONS } from './options';
import type { AuditLocale, AuditOptions, AuditPolicy, HostRequest } from './options';
import type { AuditPrincipal } from './principal';

/** Finds the host's policy on first use, so that the policy itself may depend on this module. */
@Injectable()
export class HostPolicy {
  private resolved?: AuditPolicy;
  private reportedZone?: string;

  constructor(
    @Inject(AUDIT_OPTIONS) private readonly options: AuditOptions,
    private readonly modules: ModuleRef,
  ) {}

  async identify(request: HostRequest): Promise<AuditPrincipal | null> {
    return (await this.policy().identify(request)) ?? null;
  }

  async locale(): Promise<AuditLocale> {
    const locale = (await this.policy().locale?.()) ?? { timezone: 'UTC', currency: 'USD' };
    const { timezone } = locale;
    if (IANAZone.create(timezone).isValid) return locale;
    if (this.reportedZone !== timezone) {
      new Logger('Audit').warn(`Node knows no time zone ${JSON.stringify(timezone)}. Using UTC.`);
    }
    this.reportedZone = timezone;
    return { ...locale, timezone: 'UTC' };
  }

  async accountNames(names: readonly string[]): Promise<readonly string[]> {
    return (await this.policy().accountNames?.(names)) ?? [];
  }

  private policy(): AuditPolicy {
    const { policy } = this.options;
    if (typeof policy !== 'function') return policy;
    return (this.resolved ??= this.modules.get<AuditPolicy>(policy, { strict: false }));
  }
}
