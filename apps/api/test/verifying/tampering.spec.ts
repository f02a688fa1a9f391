import { leafText } from '@auditrail/core/internal';
import { Frontier, treeHasher } from '@auditrail/core/proofs';
import { AuditKeys, checkLog } from '@auditrail/nest/internal';
import { withConnection } from '../../src/platform/database/connection';
import { FORGED_ROW, PAST_TRIGGERS, seal, writeBulk, writeSome } from '../support/log-tools';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const id = { full: '', bare: '', other: '', bulk: '', last: '', pending: '' };

beforeAll(async () => {
  await writeSome(app, 270);
  [id.bare, id.other] = await writeSome(app, 2);
  id.full = await writeBulk(app, ['one'], {
    user_id: 3,
    user_type: 'support',
    impersonator: { user_id: 1, username: 'admin' },
    api_key: { id: 2, name: 'ci' },
    entity_id: '17',
    entity_name: 'info1633',
    reason: 'Asked to',
    ip_address: '203.0.113.7',
    user_agent: 'curl/8',
    request: { id: 'r1', method: 'POST', path: '/', params: {} },
    external_id: 'e1',
    reverts: '1',
  });
  id.bulk = await writeBulk(app, ['a', 'b', null]);
  id.last = (await writeSome(app, 5)).at(-1);
  await seal(app);
  [id.pending] = await writeSome(app, 1);
});

/** What verification finds after the superuser's statements, which are then rolled back. */
function findingsAfter(statements: string) {
  return withConnection(app.superuserUrl, async (client) => {
    const sql = statements.replace(
      /:(full|bare|other|bulk|last|pending)\b/g,
      (_, name) => id[name],
    );
    await client.query(`${PAST_TRIGGERS} BEGIN; ${sql}`);
    return (await checkLog(client, app.nest.get(AuditKeys))).findings;
  });
}

const EDITS = {
  text: (column) => `coalesce(${column}, '') || 'x'`,
  integer: (column) => `${column} + 1000`,
  bigint: (column) => `${column} + 1000`,
  json: () => `'{"operation":"x"}'`,
  inet: () => `'203.0.113.8'`,
  bytea: (column) => `sha256(${column})`,
  'timestamp with time zone': (column) => `${column} + interval '1 ms'`,
};

const columnsOf = (table) =>
  app.sql(
    `SELECT column_name AS name, data_type AS type, is_generated = 'ALWAYS' AS derived,
       is_nullable = 'YES' AS nullable
     FROM information_schema.columns WHERE table_name = $1`,
    [table],
  );

test('an untouched log has no findings', async () => {
  expect(await findingsAfter('')).toEqual([]);
});

test('an edit of any column of an entry is found, and so is emptying it', async () => {
  const columns = await columnsOf('audit_logs');
  expect(columns.length).toBeGreaterThanOrEqual(30);
  for (const { name, type, derived, nullable } of columns) {
    for (const value of [EDITS[type](name), ...(nullable ? ['NULL'] : [])]) {
      const findings = await findingsAfter(`
        ${derived ? `ALTER TABLE audit_logs ALTER ${name} DROP EXPRESSION;` : ''}
        UPDATE audit_logs SET ${name} = ${value} WHERE id = :full`);
      expect([name, value, findings]).toEqual([
        name,
        value,
        expect.arrayContaining([expect.stringMatching(`^Entry ${id.full}: `)]),
      ]);
    }
  }
});

test('an edit of any column of a bulk item is found', async () => {
  const columns = await columnsOf('audit_items');
  expect(columns.length).toBeGreaterThanOrEqual(8);
  for (const { name, type } of columns) {
    const findings = await findingsAfter(`UPDATE audit_items SET ${name} = ${EDITS[type](name)}
      WHERE entry_id = :bulk AND position = 2`);
    expect([name, findings[0]]).toEqual([name, expect.stringMatching(`${id.bulk}: bulk items`)]);
  }
});

test.each([
  ['JSON null for SQL NULL', `request = 'null'`, 'bare'],
  ['an empty text for NULL', `reason = ''`, 'bare'],
  ['the text "null" for NULL', `reason = 'null'`, 'bare'],
  ['a netmask', `ip_address = '203.0.113.7/8'`, 'full'],
  ['the same day BC', `created_at = (created_at::text || ' BC')::timestamptz`, 'bare'],
  ['an infinite time', `recorded_at = 'infinity'`, 'bare'],
  ['a repeated JSON key', `api_key = '{"id":9,"id":2,"name":"ci"}'`, 'full'],
  ['text moved into a neighbour', `user_agent = 'curl/8","user_id":3', user_id = NULL`, 'full'],
])('%s does not pass for the sealed value', async (_name, edit, which) => {
  expect(await findingsAfter(`UPDATE audit_logs SET ${edit} WHERE id = :${which}`)).toEqual([
    `Entry ${id[which]}: changed after sealing.`,
  ]);
});

const copyOf = (row, newId) => `
  CREATE TEMP TABLE copy AS SELECT * FROM audit_logs WHERE id = ${row};
  ALTER TABLE audit_logs ALTER action_key DROP EXPRESSION, ALTER impersonator_name DROP EXPRESSION;
  UPDATE copy SET id = ${newId};
  INSERT INTO audit_logs SELECT * FROM copy;`;
const itemFor = (entry) =>
  `INSERT INTO audit_items VALUES (${entry}, 9, '9', 'x', 'x', 'success', NULL, '[]')`;

test.each([
  [
    'a time moved by a microsecond',
    `ALTER TABLE audit_logs ALTER recorded_at TYPE timestamptz;
     UPDATE audit_logs SET recorded_at = recorded_at + interval '1 us' WHERE id = :bare`,
    'Entry :bare: changed after sealing',
  ],
  [
    "an edit of a single entry's search columns",
    `ALTER TABLE audit_logs ALTER action_key DROP EXPRESSION, ALTER impersonator_name DROP EXPRESSION;
     UPDATE audit_logs SET action_key = 'delete' WHERE id = :bare;
     UPDATE audit_logs SET impersonator_name = 'ann' WHERE id = :other`,
    'Entries :bare, :other: search columns changed',
  ],
  [
    'a deleted row',
    'DELETE FROM audit_logs WHERE id = :bare',
    'Entry :bare: deleted after sealing',
  ],
  [
    'a row deleted with its leaf',
    'DELETE FROM audit_logs WHERE id = :bare; DELETE FROM audit_leaves WHERE entry_id = :bare',
    'The log has a gap at index',
  ],
  ['a forged row', FORGED_ROW, 'forged or edited'],
  ['a real row copied to a new id', copyOf(':bare', 9000), 'Entry 9000: forged or edited'],
  [
    'a real row stored twice',
    `ALTER TABLE audit_logs DROP CONSTRAINT audit_logs_pkey; ${copyOf(':bare', ':bare')}`,
    'Entry :bare: stored or sealed more than once',
  ],
  [
    'two rows swapped',
    `UPDATE audit_logs SET id = -id WHERE id IN (:bare, :other);
     UPDATE audit_logs SET id = :bare + :other + id WHERE id < 0`,
    'Entries :bare, :other: changed after sealing',
  ],
  [
    'two leaves swapped',
    `UPDATE audit_leaves SET log_index = -log_index WHERE log_index IN (3, 4);
     UPDATE audit_leaves SET log_index = 7 + log_index WHERE log_index < 0`,
    'does not match its tree head',
  ],
  [
    'a removed bulk item',
    'DELETE FROM audit_items WHERE entry_id = :bulk AND position = 2',
    'Entry :bulk: bulk items changed',
  ],
  [
    'all items removed',
    'DELETE FROM audit_items WHERE entry_id = :bulk',
    'Entry :bulk: bulk items',
  ],
  ['an added bulk item', itemFor(':bulk'), 'Entry :bulk: bulk items changed'],
  ['an item on a single entry', itemFor(':bare'), 'Entry :bare: given bulk items'],
  ['an item of no entry', itemFor(9000), 'Entry 9000: given bulk items'],
  [
    'a cut-off tail',
    'DELETE FROM audit_logs WHERE id >= :last; DELETE FROM audit_leaves WHERE entry_id >= :last',
    'leaves, but its tree head is for',
  ],
  [
    'an edit before sealing',
    `UPDATE audit_logs SET username = 'ann' WHERE id = :pending`,
    'Entry :pending: forged or edited',
  ],
  [
    'a deletion before sealing',
    'DELETE FROM audit_logs WHERE id = :pending',
    'Entry :pending: deleted before sealing',
  ],
  [
    'an emptied queue',
    'DELETE FROM audit_seal_queue',
    'Entry :pending: neither sealed nor waiting',
  ],
  [
    'a false reject',
    `INSERT INTO audit_rejects (entry_id, reason) VALUES (:bare, 'constructor')`,
    'Entry :bare: refused by the sealer',
  ],
  ['an edited node', 'UPDATE audit_nodes SET hash = sha256(hash) WHERE level = 8', 'Merkle nodes'],
  ['a removed node', 'DELETE FROM audit_nodes WHERE index = 3', 'Merkle nodes'],
  ['an invented node', `INSERT INTO audit_nodes VALUES (5, 0, 'x')`, 'Merkle nodes'],
  ['a shortened leaf hash', `UPDATE audit_leaves SET hash = '' WHERE log_index = 0`, 'Entry 1: '],
  ['an edited tree head', 'UPDATE audit_tree_head SET root = sha256(root)', 'was not made with'],
  ['a removed tree head', 'DELETE FROM audit_tree_head', 'its tree head is for 0'],
])('%s is found', async (_name, statements, expected) => {
  expect((await findingsAfter(statements)).join(' ')).toContain(
    expected.replace(/:(\w+)/g, (_, name) => id[name]),
  );
});

test('a rewrite with every hash recomputed is found', async () => {
  const hasher = treeHasher();
  const literal = (hash) => `'\\x${Buffer.from(hash).toString('hex')}'`;
  const record = JSON.parse(atob((await app.admin.get(`/audit/${id.bare}/proof`)).leaf));
  const forged = hasher.leaf(Buffer.from(leafText({ ...record, username: 'ann' })));
  const frontier = new Frontier(hasher);
  let statements = `UPDATE audit_logs SET username = 'ann' WHERE id = :bare;
    UPDATE audit_leaves SET hash = ${literal(forged)} WHERE entry_id = :bare;`;
  for (const leaf of await app.sql('SELECT * FROM audit_leaves ORDER BY log_index')) {
    frontier.append(leaf.entry_id === id.bare ? forged : leaf.hash, 0, (level, index, hash) => {
      statements += `UPDATE audit_nodes SET hash = ${literal(hash)} WHERE level = ${level} AND index = ${index};`;
    });
  }
  statements += `UPDATE audit_tree_head SET root = ${literal(frontier.root())}`;
  expect(await findingsAfter(statements)).toEqual([
    `Entry ${id.bare}: forged or edited (the stamp does not match).`,
    "The tree head in the database was not made with this log's keys.",
  ]);
});

test('many findings of one kind are counted, and the first are named', async () => {
  expect(await findingsAfter(`UPDATE audit_logs SET reason = 'x' WHERE id <= 100`)).toEqual([
    expect.stringMatching(/^Entries 1, 2, .*, 20 and 80 more: changed after sealing\.$/),
  ]);
});
