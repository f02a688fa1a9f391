import { AuditDatabase } from '@auditrail/nest';
import { TallyPruner } from '@auditrail/nest/internal';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const HOUR = 3_600_000;

const left = async () =>
  (await app.sql('SELECT group_key FROM audit_alert_tallies ORDER BY 1')).map(
    (row) => row.group_key,
  );

/** Prunes as if `hours` had passed on the monotonic clock, and `jump` on the database's. */
async function pruneAfter(hours: number, jump: string) {
  await app.sql(`CREATE OR REPLACE FUNCTION public.now() RETURNS timestamptz
    RETURN pg_catalog.now() + '${jump}'`);
  const db = app.nest.get(AuditDatabase);
  await db.transaction(async () => {
    await db.rows('SET LOCAL search_path = public, pg_catalog');
    await app.nest.get(TallyPruner).pruneIfDue(performance.now() + hours * HOUR);
  });
}

test("a jump of the database's clock neither drops current tallies nor keeps others for a year", async () => {
  await app.sql(`
    INSERT INTO audit_alert_tallies SELECT 1, key, 0, 1, 0, 0, now() + age::interval
    FROM (VALUES ('current', '0'), ('old', '-1 day')) AS given (key, age)`);
  await pruneAfter(0, '0');
  await pruneAfter(0.5, '1 year');
  expect(await left()).toEqual(['current']);

  await app.sql(`UPDATE audit_alert_tallies SET touched_at = now() + '1 year'`);
  await pruneAfter(1, '1 hour');
  expect(await left()).toEqual(['current']);
  await pruneAfter(4, '4 hours');
  expect(await left()).toEqual([]);
});
