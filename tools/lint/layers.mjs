/**
 * The layers of each folder, lowest first. A subfolder imports only those in earlier layers, so no
 * two can form a cycle. `.` stands for the folder's own files, and `*` for any subfolder that isn't
 * named. A folder that isn't listed has `DEFAULT_LAYERS`.
 */
export const LAYERS = {
  'libs/audit-core/src': ['values', 'entries', 'diff filters secrets', 'reading', 'proofs', '.'],
  'libs/audit-nest/src': [
    'host migrations',
    'context filtering storage',
    'jobs keys',
    'recording',
    'routes',
    'querying sealing',
    'alerting history ingesting reverting verifying',
    'delivering exploring importing proving',
    'commands exporting monitoring',
    '.',
  ],
  'libs/audit-nest/src/querying': ['listing', 'counts', '.'],
  'libs/audit-react/src': [
    'api time',
    'shared',
    'entries oversight',
    'undo',
    'history',
    'explorer',
    '.',
  ],
  'libs/audit-react/src/explorer': [
    'state',
    'facets histogram toolbar',
    'sheet table',
    'groups',
    '.',
  ],

  'apps/api/src': ['migrations', 'platform', 'modules', 'app demo', 'cli', '.'],
  'apps/api/src/platform': ['.', 'config resources', 'database', 'backup-file http', 'logging'],
  'apps/api/src/modules': [
    'access reseller-tree secrets settings',
    'permission-groups sessions subscribers',
    'users',
    'api-keys resellers',
    'auth *',
    '.',
  ],
  'apps/api/src/modules/auth': ['lockouts signed-in', 'sign-in', 'credentials', '.'],

  'apps/web/src': ['shared', 'features', 'app', '.'],
  'apps/web/src/shared': [
    '. api',
    'session',
    'ui',
    'form table',
    'audit-filter resource',
    'permissions',
  ],
  'apps/web/src/app': ['pages', 'shell', '.'],

  'apps/bench/src': ['data measure', 'server', 'workloads', '.'],
};

/** Subfolders that know nothing of each other, below the folder's own files. */
export const DEFAULT_LAYERS = ['*', '.'];
