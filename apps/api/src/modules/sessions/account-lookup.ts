import { Injectable } from '@nestjs/common';
import type { ClientBase } from 'pg';
import { DataSource } from 'typeorm';
import { Problem } from '@auditrail/http-kit';
import { AuditDatabase, type AuditPrincipal } from '@auditrail/nest';
import { queryPrepared } from '@auditrail/pg-kit';
import { type Account, principalOf } from './account';
import { ACCOUNT_QUERIES } from './accounts.sql';
import type { Session } from './session-tokens';

export interface SessionAccount extends Account {
  session_known: boolean;
  blacklisted: boolean;
}

export interface LoginAccount extends Account {
  password_hash: string;
  two_factor: boolean;
}

export interface KeyAccount extends Account {
  key_id: number;
  key_name: string;
  key_permissions: string[];
  key_expires_at: Date | null;
  key_revoked_at: Date | null;
  key_used_at: Date | null;
}

/** Looks accounts up with prepared statements, since every request does. */
@Injectable()
export class AccountLookup {
  constructor(
    private readonly db: AuditDatabase,
    private readonly dataSource: DataSource,
  ) {}

  byId(id: number, session?: Session): Promise<SessionAccount | undefined> {
    return this.find('by_id', [id, session?.id, session?.impersonation?.ownSessionId]);
  }

  byName(username: string): Promise<LoginAccount | undefined> {
    return this.find('by_name', [username]);
  }

  byKey(keyHash: string): Promise<KeyAccount | undefined> {
    return this.find('by_key', [keyHash]);
  }

  /** For acting as a user outside a request. */
  async principal(username: string): Promise<AuditPrincipal> {
    const account = await this.byName(username);
    if (!account) throw new Problem(404, `There is no user "${username}".`);
    return principalOf(account);
  }

  private async find<Row>(
    query: keyof typeof ACCOUNT_QUERIES,
    values: unknown[],
  ): Promise<Row | undefined> {
    const open = this.db.manager.queryRunner;
    const runner = open ?? this.dataSource.createQueryRunner();
    try {
      const client = (await runner.connect()) as ClientBase;
      const statement = { name: `account_${query}`, text: ACCOUNT_QUERIES[query], values };
      return (await queryPrepared(client, statement)).rows[0] as Row | undefined;
    } finally {
      if (!open) await runner.release();
    }
  }
}
