import type { Client } from 'pg';
import { hasOwnSession, primaryPosition, replicaState } from '@auditrail/pg-kit';
import type { Settings } from '../../platform/config/settings';
import { selectOne, withConnection } from '../../platform/database/connection';
import { pendingMigrations } from '../../platform/database/migrate';
import { IS_READ_ONLY } from '../../platform/database/probes.sql';
import { oneLine } from '../../platform/operator-error';
import { SERVER, TABLES } from './doctor.sql';
import { fail, type Finding, ok, warn } from './finding';

const HISTORY_TABLES = [
  'audit_logs',
  'audit_items',
  'audit_leaves',
  'audit_rejects',
  'audit_identity',
];

type Flag = 'hasTrigger' | 'triggerOn' | 'owns' | 'mayAdd' | 'mayAlter';
type Table = { name: string; role: string } & Record<Flag, boolean>;

export async function checkDatabase(client: Client): Promise<Finding[]> {
  const server = await selectOne<{ version: string; locale: string; switchedOff: string[] }>(
    client,
    SERVER,
  );
  const findings = [ok(`PostgreSQL ${server.version}, UTF-8, locale ${server.locale}.`)];
  if (['C', 'POSIX'].includes(server.locale)) {
    findings.push(
      warn(
        'Under this locale, searches for non-Latin text are right but slow. Restore a backup into a database with the locale C.UTF-8.',
      ),
    );
  }
  for (const name of server.switchedOff)
    findings.push(warn(`${name} is off, so a crash can lose acknowledged entries.`));
  findings.push(...(await checkConnection(client)));
  const pending = await pendingMigrations(client);
  if (pending.length > 0)
    findings.push(warn(`${pending.length} migrations are pending. auditrail serve runs them.`));
  return findings;
}

async function checkConnection(client: Client): Promise<Finding[]> {
  const findings: Finding[] = [];
  const { readOnly } = await selectOne<{ readOnly: boolean }>(client, IS_READ_ONLY);
  if (readOnly) findings.push(fail('The database is read-only, so every change gets a 503.'));
  if (!(await hasOwnSession(client))) {
    findings.push(ok('Connections go through a pooler, so no statement is kept prepared.'));
  }
  return findings;
}

export async function checkGrants(client: Client): Promise<Finding[]> {
  const { rows: tables } = await client.query<Table>(TABLES);
  const history = tables.filter(
    ({ name, hasTrigger }) => hasTrigger || HISTORY_TABLES.includes(name),
  );
  const role = tables[0]?.role;
  const faults: [Table[], string][] = [
    [
      history.filter(({ triggerOn }) => !triggerOn),
      'The append_only trigger is missing or disabled on',
    ],
    [
      history.filter(({ owns, mayAlter }) => mayAlter && !owns),
      `The role ${role} may change or delete rows of`,
    ],
    [tables.filter(({ mayAdd }) => !mayAdd), `The role ${role} may not read and add to`],
  ];
  const findings = faults
    .filter(([found]) => found.length > 0)
    .map(([found, text]) => fail(`${text} ${found.map(({ name }) => name).join(', ')}.`));
  if (history.some(({ owns }) => owns)) {
    findings.push(
      warn(
        `The role ${role} owns the audit tables, so it could drop their triggers. Put the owner in DATABASE_OWNER_URL and a restricted role in DATABASE_URL.`,
      ),
    );
  }
  return findings.length > 0
    ? findings
    : [ok(`The role ${role} can only read and add to the ${history.length} append-only tables.`)];
}

const REPLICA_FAULTS = {
  'no replica': 'is not a replica',
  foreign: 'is a replica of another database',
  diverged: 'has taken changes that the primary lacks, and needs pg_rewind or a new base backup',
};

/** A replica at fault is only a warning, since reads fall back to the primary. */
export async function checkReplicas(settings: Settings): Promise<Finding[]> {
  const primaryUrl = settings.externalDatabase?.url ?? '';
  const findings: Finding[] = [];
  for (const [index, url] of settings.replicaUrls.entries()) {
    const subject = `database in entry ${index + 1} of DATABASE_REPLICA_URLS`;
    try {
      const state = await withConnection(url, (replica) =>
        withConnection(primaryUrl, async (primary) =>
          replicaState(replica, primary, await primaryPosition(primary)),
        ),
      );
      findings.push(
        state === 'current' || state === 'behind'
          ? ok(`The ${subject} is a replica.`)
          : warn(`The ${subject} ${REPLICA_FAULTS[state]}, so it is never used.`),
      );
    } catch (error) {
      findings.push(warn(`Can't check the ${subject}: ${oneLine(error)}.`));
    }
  }
  return findings;
}
