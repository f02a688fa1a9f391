import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DateTime } from 'luxon';
import { AuditContext, AuditDatabase, AuditRecorder, BackgroundJobs } from '@auditrail/nest';
import { sentFields } from '../../platform/resources/rows';
import { SettingsService } from '../settings/settings.service';
import { BackupFolder } from './backup-folder';
import { BackupSchedule, SCHEDULE_ID } from './backup-schedule.entity';
import { backupScheduleDiff } from './backup.diff';
import type { BackupScheduleDto, UpdateBackupScheduleDto } from './backups.dto';
import { BackupsService } from './backups.service';

const LOOK_EVERY_MS = 20_000;
const DAY_MS = 86_400_000;
const CLOCK_SKEW_MS = 3_600_000;
/** No run is planned this far ahead, even across a change of summer time. */
const FURTHEST_PLAN_MS = 26 * 3_600_000;

/** The node that gets a row makes the backup. If it fails or dies, one tries again in an hour. */
const CLAIM = `UPDATE backup_schedule SET next_run_at = $1::timestamptz + interval '1 hour'
  WHERE is_active AND next_run_at <= $1 RETURNING id`;

@Injectable()
export class BackupScheduleService implements OnModuleInit {
  /** When this node last made the backup, by its own clock. */
  private ranAt = -Infinity;

  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly jobs: BackgroundJobs,
    private readonly settings: SettingsService,
    private readonly backups: BackupsService,
    private readonly folder: BackupFolder,
  ) {}

  onModuleInit(): void {
    this.jobs.every('The daily backup', LOOK_EVERY_MS, (stopping) => this.runIfDue(stopping));
  }

  async get(): Promise<BackupScheduleDto> {
    return present(await this.db.manager.findOneByOrFail(BackupSchedule, { id: SCHEDULE_ID }));
  }

  async update(dto: UpdateBackupScheduleDto): Promise<BackupScheduleDto> {
    const before = await this.lock();
    const after = { ...before, ...sentFields(dto) };
    const changed = await this.audit.updated(backupScheduleDiff, before, after);
    return present(changed ? await this.planNextRun(after) : before);
  }

  async runIfDue(stopping?: AbortSignal): Promise<void> {
    if (!(await this.claim())) return;
    try {
      await this.backups.create('scheduled', stopping);
    } catch (error) {
      if (!stopping?.aborted) await this.recordFailure(error);
      throw error;
    }
    this.ranAt = this.context.now().getTime();
    const { keep } = await this.db.transaction(async () =>
      this.planNextRun({ ...(await this.lock()), last_error: null }),
    );
    const scheduled = (await this.folder.list()).filter(({ kind }) => kind === 'scheduled');
    for (const { name } of scheduled.slice(keep)) await this.backups.delete(name);
  }

  /** Whether this node should make the backup now. */
  private async claim(): Promise<boolean> {
    const now = this.context.now();
    const { next_run_at } = await this.get();
    const wait = Date.parse(next_run_at ?? '') - now.getTime();
    if (wait > FURTHEST_PLAN_MS) {
      // It was planned while a clock was ahead.
      await this.db.transaction(async () => this.planNextRun(await this.lock()));
      return false;
    }
    // To a node whose clock is ahead, each run that another node plans looks long overdue. If it
    // made a backup every time, pruning would soon delete all the older ones.
    const sinceRun = now.getTime() - this.ranAt;
    if (sinceRun >= 0 && sinceRun < DAY_MS && -wait > sinceRun + CLOCK_SKEW_MS) return false;
    return (await this.db.rows(CLAIM, [now])).length > 0;
  }

  private lock(): Promise<BackupSchedule> {
    return this.db.manager.findOneOrFail(BackupSchedule, {
      where: { id: SCHEDULE_ID },
      lock: { mode: 'pessimistic_write' },
    });
  }

  private async planNextRun(schedule: BackupSchedule): Promise<BackupSchedule> {
    const { timezone } = await this.settings.current();
    const next = schedule.is_active ? nextRun(schedule.time, timezone, this.context.now()) : null;
    return this.db.manager.save(BackupSchedule, { ...schedule, next_run_at: next });
  }

  private recordFailure(error: unknown): Promise<void> {
    const message = error instanceof Error ? error.message : String(error);
    return this.db.transaction(async () => {
      await this.db.manager.update(BackupSchedule, SCHEDULE_ID, { last_error: message });
      await this.audit.record({
        action: 'create',
        outcome: 'failure',
        entityType: backupScheduleDiff.entity,
        description: `The scheduled backup failed: ${message}`,
      });
    });
  }
}

/** The first moment after `now` at which the zone's clocks show `time`, at most once a day. */
export function nextRun(time: string, zone: string, now: Date): Date {
  const today = DateTime.fromJSDate(now, { zone });
  const on = (day: DateTime): Date => {
    const moment = DateTime.fromISO(`${day.toISODate()}T${time}`, { zone });
    return DateTime.min(moment, ...moment.getPossibleOffsets()).toJSDate();
  };
  return on(today) > now ? on(today) : on(today.plus({ days: 1 }));
}

function present({ id: _id, next_run_at: next, ...schedule }: BackupSchedule): BackupScheduleDto {
  return { ...schedule, next_run_at: next?.toISOString() ?? null };
}
