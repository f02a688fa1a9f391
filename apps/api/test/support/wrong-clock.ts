import { AuditContext } from '@auditrail/nest';
import type { TestApp } from './test-app';

export const HOUR_MS = 3_600_000;
export const YEAR_MS = 365 * 24 * HOUR_MS;

/** Runs `work` while the node's clock is ahead, and then puts the clock right. */
export async function whileAhead<T>(
  node: Pick<TestApp, 'nest'>,
  ms: number,
  work: () => Promise<T>,
) {
  const clock = jest
    .spyOn(node.nest.get(AuditContext), 'now')
    .mockImplementation(() => new Date(Date.now() + ms));
  try {
    return await work();
  } finally {
    clock.mockRestore();
  }
}
