const RESOURCES = [
  'subscribers',
  'services',
  'resellers',
  'nas',
  'invoices',
  'tickets',
  'users',
  'permission-groups',
  'api-keys',
] as const;
const VERBS = ['view', 'create', 'edit', 'delete'] as const;

/** Everything that a permission group or an API key can hold. Admins hold it all. */
export const PERMISSIONS = [
  'audit.view',
  'audit.export',
  'audit.ingest',
  'metrics.view',
  'subscribers.restore',
  'subscribers.bulk',
  ...RESOURCES.flatMap((resource) => VERBS.map((verb) => `${resource}.${verb}` as const)),
] as const;

export type Permission = (typeof PERMISSIONS)[number];

// A mistyped permission in `@Access` is then a compile error.
declare module '@auditrail/nest' {
  interface AuditHost {
    permission: Permission;
  }
}
