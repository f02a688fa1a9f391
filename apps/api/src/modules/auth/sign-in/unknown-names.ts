import { Injectable } from '@nestjs/common';
import { cleanText } from '@auditrail/core';
import { AuditDatabase, SecretBox } from '@auditrail/nest';
import { MIN_PASSWORD } from '../../users/account-fields';
import { WITHHELD_NAME } from '../../users/usernames';
import { accountKey } from '../lockouts/guesser-keys';
import type { Guess } from './guess-gate';
import { nameShape } from './name-shape';

const ANY_ACCOUNT = `
  SELECT FROM users WHERE lower(username) IN (SELECT lower(name) FROM unnest($1::text[]) name) LIMIT 1`;

/** Who is trying, as the log and as the lockout know them. */
export type Guesser = Pick<Guess, 'actor' | 'account'>;

/** Keeps a password that was typed into the name field out of the log and the lockout tables. */
@Injectable()
export class UnknownNames {
  constructor(
    private readonly db: AuditDatabase,
    private readonly secrets: SecretBox,
  ) {}

  /** For a name that belongs to no account. */
  async guesser(username: string, password: string): Promise<Guesser> {
    const nobody = { userId: null, userType: null };
    if (!(await this.mayBePassword(username.trim(), password.trim()))) {
      return { actor: { ...nobody, username } };
    }
    // A withheld name must be rate-limited like any other, or timing would show that it is no
    // account. Twelve bits of a keyed hash are enough for that, and too few to recover a password
    // from.
    const digest = this.secrets.digest(accountKey(username));
    const account = `${WITHHELD_NAME}#${digest.slice(0, 3)}`;
    return { actor: { ...nobody, username: WITHHELD_NAME }, account };
  }

  private async mayBePassword(name: string, password: string): Promise<boolean> {
    const shape = nameShape(name);
    if (shape === 'name' || shape === 'other') return shape === 'other';
    // An account's name with room for a password after it: the two may have been typed together.
    const starts = Array.from({ length: name.length - MIN_PASSWORD }, (_, at) =>
      name.slice(0, at + 1),
    );
    if (shape === 'email') return this.anyAccount(starts.filter((start) => start.includes('@')));
    // Or it was pasted into both fields, or the fields were swapped.
    return name === password || this.anyAccount([...starts, password]);
  }

  private async anyAccount(names: string[]): Promise<boolean> {
    const storable = names.map((name) => cleanText(name));
    return (await this.db.rows(ANY_ACCOUNT, [storable])).length > 0;
  }
}
