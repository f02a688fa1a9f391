import { Injectable } from '@nestjs/common';
import type { LogStatus } from '@auditrail/core/internal';
import type { AuditPrincipal } from '../host/principal';
import { AuditDatabase } from '../storage/audit-database';
import { Sealer } from './sealer';
import { LOG_STATE } from './state.sql';
import { NOT_CHECKED } from './unchecked';

export interface SealingState {
  size: number;
  sealed_at: string | null;
  /** `SEALER_NAME` of the process that sealed last. */
  sealed_by: string | null;
  pending: number;
  /** The age of the oldest entry that is waiting; 0 if none is. */
  lag_seconds: number;
  rejected: number;
  verified_at: string | null;
  intact: boolean | null;
  summary: string | null;
}

/** How far sealing and verification have come, across all nodes. */
@Injectable()
export class LogState {
  constructor(
    private readonly db: AuditDatabase,
    private readonly sealer: Sealer,
  ) {}

  async read(): Promise<SealingState> {
    const [state] = await this.db.rows<SealingState>(LOG_STATE);
    return state as SealingState;
  }

  /** Counts are for those who see the whole log, and findings for admins. */
  async statusFor(reader: AuditPrincipal): Promise<LogStatus> {
    const state = await this.read();
    const seesAll = reader.visibleScopes === 'all';
    const intact = state.intact === true;
    const complete = !state.summary?.includes(`\n${NOT_CHECKED}`);
    const sound = complete
      ? 'The log is intact.'
      : 'The log is intact, as far as it could be checked.';
    const verdict = intact ? sound : 'The log failed verification.';
    const summary = (reader.isAdmin && state.summary) || verdict;
    return {
      sealed_size: seesAll ? state.size : null,
      sealed_at: state.sealed_at,
      pending: seesAll ? state.pending : null,
      last_verified: state.verified_at
        ? { at: state.verified_at, intact, complete, summary }
        : null,
      problem: reader.isAdmin ? this.problem(state) : null,
    };
  }

  private problem({ intact, summary, rejected }: SealingState): string | null {
    if (this.sealer.problem) return this.sealer.problem;
    if (intact === false) return `The last verification failed. ${summary}`;
    if (rejected === 0) return null;
    const entries = rejected === 1 ? 'an entry that was' : `${rejected} entries that were`;
    return `The sealer refused ${entries} forged, edited or deleted. Verify the log for details.`;
  }
}
