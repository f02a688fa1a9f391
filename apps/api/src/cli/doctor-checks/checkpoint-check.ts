import { AuditCommands } from '@auditrail/nest/commands';
import { type Finding, warn } from './finding';

export async function checkSavedCheckpoint(dataDir: string): Promise<Finding[]> {
  const warnings = await new AuditCommands(dataDir).checkpointWarnings();
  return warnings.map((text) => warn(text));
}
