import { SavedCheckpoint } from '@auditrail/nest/internal';
import { type Finding, warn } from './finding';

export async function checkSavedCheckpoint(dataDir: string): Promise<Finding[]> {
  const saved = new SavedCheckpoint(dataDir);
  const findings: Finding[] = [];
  if ((await saved.read()) === null) {
    findings.push(
      warn(`${saved.path} is missing, so verify can't tell whether the log was rolled back.`),
    );
  }
  if (await saved.hasEvidence())
    findings.push(warn(`${saved.evidenceFolder} holds checkpoints that the log has contradicted.`));
  return findings;
}
