import { AuditCommands, type AuditKeys } from '@auditrail/nest/commands';
import type { BackupHeader } from '../../platform/backup-file/frames';
import { readBackup } from '../../platform/backup-file/read-backup';
import { OperatorError } from '../../platform/operator-error';

/** A backup that has been read to its end and found whole, with its keys. */
export interface CheckedBackup {
  path: string;
  header: BackupHeader;
  keys: AuditKeys;
}

/** Checks all that can be checked without a database. It writes nothing. */
export async function openBackup(
  path: string,
  keysFile: string,
  dataDir: string,
  onProgress?: (done: number, total: number) => void,
): Promise<CheckedBackup> {
  const keys = await AuditCommands.readKeys(keysFile);
  if (!keys) throw new OperatorError(`There is no key file ${keysFile}.`);
  let header: BackupHeader | undefined;
  for await (const part of readBackup(path, keys, onProgress)) {
    if ('header' in part) header = part.header;
  }
  const present = await AuditCommands.readKeys(new AuditCommands(dataDir).keysPath);
  if (present && present.fingerprint !== keys.fingerprint) {
    throw new OperatorError(
      `${dataDir} is not empty: it holds the keys of another installation. Restore into a new data directory.`,
    );
  }
  return { path, keys, header: header as BackupHeader };
}
