import { OWN_SOURCE } from '@auditrail/core/internal';

/**
 * How many attempts the entry `e` stands for. A host may sum up a flood of failed logins in one
 * entry, with a change that gives their `count`.
 */
export const ATTEMPTS = `CASE WHEN e.action = 'login_failed' AND e.source = '${OWN_SOURCE}'
  THEN coalesce((SELECT (change->>'new')::integer FROM json_array_elements(e.changes) change
    WHERE change->>'field' = 'count' AND change->>'new' ~ '^[0-9]{1,9}$' LIMIT 1), 1)
  ELSE 1 END`;
