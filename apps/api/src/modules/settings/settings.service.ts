import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { invalidField, parseRange } from '@auditrail/http-kit';
import { AuditContext, AuditDatabase, AuditRecorder } from '@auditrail/nest';
import { isZoneAbbreviation, sharedZoneName } from '@auditrail/pg-kit';
import { sentFields } from '../../platform/resources/rows';
import { allowsAdmin, isDenied } from './address-rules';
import { settingsDiff } from './settings.diff';
import type { SettingsDto, UpdateSettingsDto } from './settings.dto';
import { Settings, SETTINGS_ID } from './settings.entity';

/** How long another node's change may go unnoticed. */
const CACHE_MS = 1_000;

@Injectable()
export class SettingsService {
  private cached: { settings: SettingsDto; until: number } | null = null;
  /** Counts local commits, so that a read which one of them overtook isn't cached. */
  private commits = 0;
  /** Open transactions that changed the settings. What they read may yet be rolled back. */
  private readonly writers = new WeakSet<EntityManager>();

  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    dataSource: DataSource,
  ) {
    dataSource.subscribers.push({
      afterTransactionCommit: ({ manager }) => {
        if (!this.writers.has(manager)) return;
        this.commits += 1;
        this.cached = null;
      },
    });
  }

  async current(): Promise<SettingsDto> {
    if (this.writers.has(this.db.manager)) return this.stored();
    if (this.cached && performance.now() < this.cached.until) return this.cached.settings;
    const { commits } = this;
    const until = performance.now() + CACHE_MS;
    const settings = await this.stored();
    if (commits === this.commits) this.cached = { settings, until };
    return settings;
  }

  /** Reads the settings from the database, bypassing the cache. */
  async stored(): Promise<SettingsDto> {
    return present(await this.db.manager.findOneByOrFail(Settings, { id: SETTINGS_ID }));
  }

  async update(dto: UpdateSettingsDto): Promise<SettingsDto> {
    const { manager } = this.db;
    const sent = sentFields(dto);
    if (dto.timezone !== undefined) sent.timezone = await this.storableZone(dto.timezone);
    const before = await manager.findOneOrFail(Settings, {
      where: { id: SETTINGS_ID },
      lock: { mode: 'pessimistic_write' },
    });
    const after = { ...before, ...sent };
    this.checkAddressLists(after);
    const changes = await this.audit.changes(settingsDiff, before, after);
    const description = `Updated settings: ${settingsDiff.describe(changes)}`;
    if (!(await this.audit.updated(settingsDiff, before, after, { description }))) {
      return present(before);
    }
    this.writers.add(manager);
    await manager.update(Settings, SETTINGS_ID, sent);
    return present(after);
  }

  private async storableZone(zone: string): Promise<string> {
    const name = await sharedZoneName((sql) => this.db.rows(sql), zone);
    if (name !== undefined && !isZoneAbbreviation(zone)) return name;
    throw invalidField(
      'timezone',
      'is not a zone that the database knows. Use a name such as Asia/Beirut',
    );
  }

  private checkAddressLists(settings: Settings): void {
    for (const field of ['admin_ip_allowlist', 'ip_denylist'] as const) {
      const bad = settings[field].find((range) => parseRange(range) === null);
      if (bad === undefined) continue;
      throw invalidField(field, `has "${bad.slice(0, 60)}", which is not an address or a CIDR`);
    }
    const { ip } = this.context.facts;
    if (ip && !allowsAdmin(settings, ip)) {
      throw invalidField('admin_ip_allowlist', `would lock you out: it leaves out ${ip}`);
    }
    if (isDenied(settings, ip)) {
      throw invalidField('ip_denylist', `would lock you out: it covers ${ip}`);
    }
  }
}

function present({ id: _id, ...settings }: Settings): SettingsDto {
  return settings;
}
