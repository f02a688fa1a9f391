import { auditMigrations } from '@auditrail/nest';
import { Identity1797700000100 } from './1797700000100-identity';
import { Records1797700000101 } from './1797700000101-records';
import { Cluster1797700000102 } from './1797700000102-cluster';
import { Backups1797700000103 } from './1797700000103-backups';
import { SignIn1797800000110 } from './1797800000110-sign-in';
import { Sessions1797800000120 } from './1797800000120-sessions';
import { ChangedFields1797800000170 } from './1797800000170-changed-fields';

export const migrations = [
  ...auditMigrations,
  Identity1797700000100,
  Records1797700000101,
  Cluster1797700000102,
  Backups1797700000103,
  SignIn1797800000110,
  Sessions1797800000120,
  ChangedFields1797800000170,
];
