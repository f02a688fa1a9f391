import { OWN_RELATIONS } from '../../platform/backup-file/catalogue.sql';

export const PREPARE = `SET LOCAL maintenance_work_mem = '256MB'`;

export const ANY_TABLE = `SELECT c.relname FROM ${OWN_RELATIONS} AND c.relkind IN ('r', 'p') LIMIT 1`;

/**
 * What would hinder loading, each with the statement that sets it aside and the one that brings it
 * back, in reverse order. Without foreign keys, tables and rows load in any order; without
 * triggers, entries aren't queued again; and an index is built faster at the end than row by row.
 */
export const HINDRANCES = `
  WITH own AS (SELECT c.oid, c.relkind FROM ${OWN_RELATIONS})
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS remove,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname,
      pg_get_constraintdef(k.oid)) AS put_back, 1 AS step
  FROM pg_constraint k JOIN own ON own.oid = conrelid WHERE contype = 'f' AND conparentid = 0
  UNION ALL
  SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
    format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass,
      CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname), 2
  FROM pg_trigger JOIN own ON own.oid = tgrelid WHERE NOT tgisinternal AND tgenabled <> 'D'
  UNION ALL
  SELECT format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid), 3
  FROM pg_index JOIN own ON own.oid = indexrelid
  WHERE own.relkind = 'i' AND NOT EXISTS (SELECT FROM pg_inherits WHERE inhrelid = indexrelid)
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
  ORDER BY step`;

/** $1 names, $2 values. */
export const SET_SEQUENCES = `
  SELECT setval(to_regclass(quote_ident(name)), value)
  FROM unnest($1::text[], $2::bigint[]) AS saved (name, value)`;
