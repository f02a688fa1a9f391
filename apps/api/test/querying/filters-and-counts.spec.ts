import fc from 'fast-check';
import { Client } from 'pg';
import { GROUP_KEYS } from '@auditrail/core/internal';
import { AuditDatabase } from '@auditrail/nest';
import { checkCounts, RollUpUpdater, EntryWriter, Sealer } from '@auditrail/nest/internal';
import { allPages, newEntry } from '../support/entries';
import { useApp } from '../support/test-app';
import { bucketsOf, filledBuckets, groupsOf, matches, newestFirst, queryString } from './model';
import { anyCondition, anyEntry, instant, maybe, one, ZONES } from './random-log';

const app = useApp({ backgroundJobs: false });

const anyFilter = fc
  .tuple(maybe(instant, 2), maybe(instant, 2), fc.array(anyCondition, { maxLength: 2 }))
  .map(([a, b, conditions]) => {
    const [from, to] = a && b && a > b ? [b, a] : [a, b ?? '2025-01-01T00:00:00.000Z'];
    return Object.assign({ from, to }, ...conditions);
  });

const written = [];

async function write(seed) {
  await app.nest.get(AuditDatabase).transaction(async () => {
    for (const { bulk, ...fields } of fc.sample(anyEntry, { seed, numRuns: 250 })) {
      const entry = newEntry({
        ...fields,
        ...(bulk && { action: 'bulk_action', entity_id: null }),
      });
      const id = await app.nest.get(EntryWriter).append(entry, bulk);
      written.push({ ...entry, id, bulk });
    }
  });
}

async function agreesWithModel(seed, timezone) {
  await app.admin.patch('/settings', { timezone });
  const interval = one(['hour', 'day', 'week', 'month']);
  const agrees = fc.asyncProperty(
    anyFilter,
    one(GROUP_KEYS),
    interval,
    one(['asc', 'desc']),
    async (filter, by, interval, order) => {
      const expected = newestFirst(
        written.filter((entry) => matches(entry, entry.bulk?.items ?? [], filter)),
      );
      const query = queryString(filter);
      const ids = expected.map(({ id }) => id);
      const listed = await allPages(
        app.admin,
        `/audit?${query}&order=${order}&limit=${1 + Math.ceil(ids.length / 3)}`,
      );
      expect(listed.map(({ id }) => id)).toEqual(order === 'asc' ? ids.toReversed() : ids);
      const first = await app.admin.get(`/audit?${query}&limit=2`);
      expect([first.meta.total, first.data.map(({ id }) => id)]).toEqual([
        ids.length,
        ids.slice(0, 2),
      ]);

      const { data: groups } = await app.admin.get(`/audit/groups?by=${by}&${query}`);
      expect(new Set(groups)).toEqual(groupsOf(expected, by));
      expect(groups).toEqual(groups.toSorted((a, b) => b.count - a.count));

      const histogram = await app.admin.get(`/audit/histogram?interval=${interval}&${query}`);
      expect(filledBuckets(histogram)).toEqual(bucketsOf(expected, interval, timezone));
    },
  );
  await fc.assert(agrees, { seed, numRuns: 30, endOnFailure: true });
}

async function countFindings() {
  const client = new Client({ connectionString: app.superuserUrl });
  await client.connect();
  return checkCounts(client).finally(() => client.end());
}

// Each round adds back-dated entries, and leaves some counted, some only sealed and some pending.
it.each(ZONES.map((zone, round) => [zone, round]))(
  'lists and counts as a plain model does, in %s',
  async (zone, round) => {
    await write(2 * round);
    await app.nest.get(Sealer).sealPending();
    await app.nest.get(RollUpUpdater).countBatch(400);
    await write(2 * round + 1);
    await agreesWithModel(round, zone);
    expect(await countFindings()).toEqual([]);
  },
);

it('notices a roll-up that hides entries', async () => {
  await app.sql(`DELETE FROM audit_counts_details WHERE username = 'bob' AND span = 1440`);
  expect(await countFindings()).toEqual([
    'The counts in audit_counts_details differ from the entries.',
  ]);
});
