import {
  IconBellRinging,
  IconClipboardList,
  IconDatabaseExport,
  IconFileInvoice,
  IconKey,
  IconLifebuoy,
  IconPackage,
  IconRouter,
  IconServer2,
  IconSettings,
  IconShieldLock,
  IconSitemap,
  IconStack2,
  IconUserShield,
  IconUsers,
  IconWebhook,
} from '@tabler/icons-react';
import { adminResource, type PageEntry, resource } from './page-entry';

const OVERSIGHT: PageEntry[] = [
  {
    path: '/audit',
    label: 'Audit',
    icon: IconClipboardList,
    access: 'audit.view',
    page: async () => (await import('../../features/audit/audit-page')).AuditPage,
  },
  adminResource(
    '/alert-rules',
    'Alert rules',
    IconBellRinging,
    () => import('../../features/alert-rules/alert-rules'),
  ),
  adminResource(
    '/webhooks',
    'Webhooks',
    IconWebhook,
    () => import('../../features/webhooks/webhooks'),
  ),
];

const CUSTOMERS: PageEntry[] = [
  resource(
    'subscribers',
    'Subscribers',
    IconUsers,
    () => import('../../features/subscribers/subscribers'),
  ),
  {
    path: '/bulk',
    label: 'Bulk Operations',
    icon: IconStack2,
    access: 'subscribers.bulk',
    page: async () => (await import('../../features/bulk/bulk-page')).BulkPage,
  },
  resource(
    'invoices',
    'Invoices',
    IconFileInvoice,
    () => import('../../features/invoices/invoices'),
  ),
  resource('tickets', 'Tickets', IconLifebuoy, () => import('../../features/tickets/tickets')),
];

const NETWORK: PageEntry[] = [
  resource(
    'resellers',
    'Resellers',
    IconSitemap,
    () => import('../../features/resellers/resellers'),
  ),
  resource('services', 'Services', IconPackage, () => import('../../features/services/services')),
  resource('nas', 'NAS', IconRouter, () => import('../../features/nas/nas')),
];

const ACCESS: PageEntry[] = [
  resource('users', 'Users', IconUserShield, () => import('../../features/users/users')),
  resource(
    'permission-groups',
    'Permission groups',
    IconShieldLock,
    () => import('../../features/permission-groups/permission-groups'),
  ),
  resource('api-keys', 'API keys', IconKey, () => import('../../features/api-keys/api-keys')),
];

const SYSTEM: PageEntry[] = [
  {
    path: '/backups',
    label: 'Backups',
    icon: IconDatabaseExport,
    access: 'admin',
    page: async () => (await import('../../features/backups/backups-page')).BackupsPage,
  },
  {
    path: '/cluster',
    label: 'Cluster',
    icon: IconServer2,
    access: 'admin',
    page: async () => (await import('../../features/cluster/cluster-page')).ClusterPage,
  },
  {
    path: '/settings',
    label: 'Settings',
    icon: IconSettings,
    access: 'admin',
    page: async () => (await import('../../features/settings/general-page')).GeneralPage,
    below: {
      security: async () => (await import('../../features/settings/security-page')).SecurityPage,
    },
  },
];

/** The sidebar, in order. People land on the first page that they may see. */
export const NAVIGATION = [
  { title: 'Oversight', pages: OVERSIGHT },
  { title: 'Customers', pages: CUSTOMERS },
  { title: 'Network', pages: NETWORK },
  { title: 'Access', pages: ACCESS },
  { title: 'System', pages: SYSTEM },
];

export const PAGES = NAVIGATION.flatMap(({ pages }) => pages);
