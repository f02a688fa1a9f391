/** The relations in the application's schema as `c`, without those of extensions. */
export const OWN_RELATIONS = `pg_class c
  WHERE c.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
    AND NOT EXISTS (SELECT FROM pg_depend
      WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')`;

/** Rows of `TableHeader`. Generated columns come back by themselves, and so does `migrations`. */
export const TABLES = `
  SELECT c.relname::text AS name, ARRAY(
    SELECT attname::text FROM pg_attribute
    WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    ORDER BY attnum) AS columns
  FROM ${OWN_RELATIONS} AND c.relkind IN ('r', 'p') AND NOT c.relispartition
    AND c.relname <> 'migrations'
  ORDER BY 1`;

/** Sequences ignore snapshots, so these values are at or past every id in the backup. */
export const SEQUENCES = `
  SELECT c.relname::text AS name, pg_sequence_last_value(c.oid)::text AS value
  FROM ${OWN_RELATIONS} AND c.relkind = 'S' AND c.relname <> 'migrations_id_seq'
  ORDER BY 1`;

/** So that COPY's text means the same on any server. */
export const PORTABLE_TEXT = `
  SET LOCAL DateStyle = 'ISO, YMD'; SET LOCAL IntervalStyle = postgres; SET LOCAL TimeZone = 'UTC';
  SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = hex; SET LOCAL client_encoding = 'UTF8'`;

/** Held by the snapshot's transaction, on whichever node. */
export const TRY_BACKUP_LOCK = `
  SELECT pg_try_advisory_xact_lock(hashtextextended('auditrail:backup', 0)) AS held`;
