import { accountNamed } from '../../sessions/accounts.sql';

/**
 * How the log spells the accounts that the names $1 sign in to: as they are spelled today, and in
 * any other case that they have signed in under.
 */
export const ACCOUNT_NAMES = `
  WITH named AS (
    SELECT id, username FROM users
    WHERE id IN (SELECT ${accountNamed('name')} FROM unnest($1::text[]) name))
  SELECT username FROM named
  UNION
  SELECT earlier.username FROM named, LATERAL (
    SELECT DISTINCT e.username COLLATE "default" AS username FROM audit_logs e
    WHERE e.entity_type = 'user' AND e.entity_id = named.id::text
      AND e.action_key = 'login' AND e.source = 'panel') earlier
  WHERE lower(earlier.username) = lower(named.username)`;
