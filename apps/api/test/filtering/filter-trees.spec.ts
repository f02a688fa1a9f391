import fc from 'fast-check';
import { GROUP_KEYS, treeOf } from '@auditrail/core/internal';
import { AuditDatabase } from '@auditrail/nest';
import {
  decodeCursor,
  entryFilter,
  EntryWriter,
  groupEntries,
  histogramOf,
  listEntries,
  ndjsonCopy,
  ReadPool,
  RollUpUpdater,
  scanLog,
  Sealer,
} from '@auditrail/nest/internal';
import { bucketsOf, filledBuckets, groupsOf, matches, newestFirst } from '../querying/model';
import { anyCondition, anyEntry, instant, one, ZONES } from '../querying/random-log';
import { newEntry } from '../support/entries';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const END = { to: '2025-01-01T00:00:00.000Z' };

// A question is a tree whose leaves are filter parameters, which the model knows how to test.
const { question } = fc.letrec((tie) => ({
  question: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: anyCondition.map((params) => ({ params })) },
    fc.tuple(one(['from', 'to']), instant).map(([name, at]) => ({ params: { [name]: at } })),
    { weight: 3, arbitrary: fc.record({ not: tie('question') }) },
    { weight: 3, arbitrary: fc.record({ and: fc.array(tie('question'), { maxLength: 3 }) }) },
    { weight: 3, arbitrary: fc.record({ or: fc.array(tie('question'), { maxLength: 3 }) }) },
  ),
}));

function treeFor({ params, not, and, or }: any) {
  if (params) return treeOf(params);
  if (not) return { op: 'not', part: treeFor(not) };
  return { op: and ? 'and' : 'or', parts: (and ?? or).map(treeFor) };
}

function holds({ params, not, and, or }: any, entry) {
  if (params) return matches(entry, entry.bulk?.items ?? [], params);
  if (not) return !holds(not, entry);
  return and ? and.every((part) => holds(part, entry)) : or.some((part) => holds(part, entry));
}

const written = [];

async function write(seed) {
  const scoped = fc.tuple(anyEntry, one([0, 1, 1, 2]), one([0, 1, 1, 2]));
  await app.nest.get(AuditDatabase).transaction(async () => {
    for (const [given, actor_scope, entity_scope] of fc.sample(scoped, { seed, numRuns: 200 })) {
      const { bulk, ...fields } = given;
      const kind = bulk && { action: 'bulk_action', entity_id: null };
      const entry = newEntry({ ...fields, ...kind, actor_scope, entity_scope });
      written.push({ ...entry, id: await app.nest.get(EntryWriter).append(entry, bulk), bulk });
    }
  });
}

let sealed: number;

// Some entries are counted, some only sealed, and some pending.
beforeAll(async () => {
  await write(1);
  await write(2);
  await app.nest.get(Sealer).sealPending();
  sealed = written.length;
  await app.nest.get(RollUpUpdater).countBatch(300);
  await write(3);
});

const idsOf = (entries) => entries.map(({ id }) => id);

it.each([['all'], [[1]], [[1, 2]]])(
  'answers any tree as a plain model does, for %j',
  (scopes: any) =>
    app.nest.get(ReadPool).read(async (select) => {
      const inSight = (entry) =>
        scopes === 'all' ||
        [entry.actor_scope, entry.entity_scope].every((id) => scopes.includes(id));
      const choices = [one(GROUP_KEYS), one(['day', 'month']), one(ZONES)] as const;
      let narrowing = 0;
      const agrees = fc.asyncProperty(
        question,
        ...choices,
        async (asked, by, interval, timezone) => {
          const whole = { and: [asked, { params: END }] };
          const filter = entryFilter(treeFor(whole));
          const found = written.filter((entry) => inSight(entry) && holds(whole, entry));
          const expected = newestFirst(found);
          if (found.length > 0 && found.length < written.filter(inSight).length) narrowing += 1;

          const first = await listEntries(select, filter, scopes, { order: 'desc', size: 3 });
          expect([first.meta.total, idsOf(first.data)]).toEqual([
            found.length,
            idsOf(expected).slice(0, 3),
          ]);
          if (first.meta.next_cursor) {
            const after = decodeCursor(first.meta.next_cursor);
            const rest = await listEntries(select, filter, scopes, {
              order: 'desc',
              after,
              size: 1_000,
            });
            expect(idsOf(rest.data)).toEqual(idsOf(expected).slice(3));
          }

          const groups = await groupEntries(select, filter, scopes, by, 100);
          expect(new Set(groups.data)).toEqual(groupsOf(expected, by));
          const request = { filter, scopes, timezone, interval, now: new Date() };
          expect(filledBuckets(await histogramOf(select, request))).toEqual(
            bucketsOf(expected, interval, timezone),
          );

          const fed = await scanLog(select, { filter, scopes, position: 0, limit: 1_000 });
          expect(fed.found.map(({ entry }) => entry.id)).toEqual(
            idsOf(found.filter((entry) => written.indexOf(entry) < sealed)),
          );
          const copy = ndjsonCopy({ filter, scopes, order: 'desc', beforeId: '1000000' });
          const exported = await select<any>(/^COPY \((.*)\)\s+TO STDOUT/s.exec(copy)[1]);
          expect(exported.map((row) => row.row_to_json.id)).toEqual(idsOf(expected));
        },
      );
      await fc.assert(agrees, { seed: scopes.length, numRuns: 60, endOnFailure: true });
      expect(narrowing).toBeGreaterThan(20);
    }),
);
