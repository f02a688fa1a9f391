import { oneLine } from '../platform/operator-error';

const TAMPERED = 1;
export const COULD_NOT_CHECK = 2;

export const EXIT_CODES = `\nExit code: 0 intact, ${TAMPERED} tampered, ${COULD_NOT_CHECK} couldn't check.`;

export function reportTampering(subject: string, findings: readonly string[]): void {
  console.log(`${subject} has been tampered with:`);
  for (const finding of findings) console.log(`  ${oneLine(finding)}`);
  process.exitCode = TAMPERED;
}
