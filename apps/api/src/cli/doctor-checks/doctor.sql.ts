export const SERVER = `
  SELECT current_setting('server_version') AS version, datctype AS locale,
    ARRAY(
      SELECT name FROM pg_settings
      WHERE name IN ('fsync', 'full_page_writes', 'synchronous_commit') AND setting = 'off'
    ) AS "switchedOff"
  FROM pg_database WHERE datname = current_database()`;

/** The current role's rights on each table, and the state of the table's `append_only` trigger. */
export const TABLES = `
  SELECT c.relname AS name, current_user AS role,
    t.oid IS NOT NULL AS "hasTrigger", t.tgenabled IN ('O', 'A') AS "triggerOn",
    pg_has_role(c.relowner, 'MEMBER') AS owns,
    has_table_privilege(c.oid, 'SELECT') AND has_table_privilege(c.oid, 'INSERT') AS "mayAdd",
    has_table_privilege(c.oid, 'DELETE, TRUNCATE') OR has_any_column_privilege(c.oid, 'UPDATE') AS "mayAlter"
  FROM pg_class c
  JOIN pg_namespace n ON n.oid = c.relnamespace AND n.nspname = current_schema()
  LEFT JOIN pg_trigger t ON t.tgrelid = c.oid AND t.tgname = 'append_only'
  WHERE c.relkind IN ('r', 'p') AND c.relname <> 'migrations'
  ORDER BY c.relname`;

/** Where the latest sign-ins came from. */
export const SIGN_IN_ADDRESSES = `
  SELECT host(ip_address) AS address, count(DISTINCT username)::int AS users
  FROM (
    SELECT ip_address, username FROM audit_logs
    WHERE action_key = 'login' AND source = 'panel' AND ip_address IS NOT NULL
    ORDER BY created_at DESC LIMIT 200
  ) latest
  GROUP BY ip_address`;
