import type { AuditOptions } from '@auditrail/nest';

/**
 * The saved searches that every reader of the log starts with. They go by fields, never by
 * wording. The fields in `changed` have indexes, which a migration makes.
 */
export const BUILT_IN_SEARCHES: AuditOptions['savedSearches'] = [
  {
    name: 'Deleted subscribers',
    filter: { action: ['delete'], entity_type: ['subscriber'], outcome: ['success'] },
  },
  // A creation or a deletion lists the price too, but doesn't change it.
  {
    name: 'Price changes',
    filter: { outcome: ['success'], changed: ['price'], effect: ['update'] },
  },
  { name: 'Failed logins by IP', filter: { action: ['login_failed'] }, group_by: 'ip' },
  // Creating or deleting a user, a group or an API key gives or takes permissions, so it counts.
  {
    name: 'Permission changes',
    filter: { outcome: ['success'], changed: ['permissions', 'permission_group_id', 'user_type'] },
  },
  { name: 'Impersonation', filter: { action: ['impersonate'] } },
];
