import type { MigrationInterface } from 'typeorm';
import { AuditEntries1797700000000 } from './1797700000000-entries';
import { AuditSearch1797700000001 } from './1797700000001-search';
import { AuditSealing1797700000002 } from './1797700000002-sealing';
import { AuditAlerts1797700000003 } from './1797700000003-alerts';
import { AuditWebhooks1797700000004 } from './1797700000004-webhooks';
import { AuditSecondLeaf1797800000000 } from './1797800000000-second-leaf';
import { AuditBurstsAndDeliveries1797800000060 } from './1797800000060-bursts-and-deliveries';
import { AuditBulkIndex1797800000070 } from './1797800000070-bulk-index';

/** Add these to the host's TypeORM `migrations`. */
export const auditMigrations: (new () => MigrationInterface)[] = [
  AuditEntries1797700000000,
  AuditSearch1797700000001,
  AuditSealing1797700000002,
  AuditAlerts1797700000003,
  AuditWebhooks1797700000004,
  AuditSecondLeaf1797800000000,
  AuditBurstsAndDeliveries1797800000060,
  AuditBulkIndex1797800000070,
];
