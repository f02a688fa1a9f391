import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AuditDatabase } from '@auditrail/nest';
import { EntryWriter, type NewEntry, Sealer } from '@auditrail/nest/internal';
import { reportFailure } from '../../src/cli/failure';
import { program } from '../../src/cli/program';
import { newEntry, writeEntries } from './entries';
import type { TestApp } from './test-app';

type Node = Pick<TestApp, 'nest'>;

/** Lets a superuser's statements past the append-only and enqueue triggers. */
export const PAST_TRIGGERS = 'SET session_replication_role = replica;';

export const FORGED_ROW = `INSERT INTO audit_logs (created_at, action, entity_type, description)
  VALUES (now(), 'delete', 'sample', 'Forged') RETURNING id`;

export const seal = (node: Node) => node.nest.get(Sealer).sealPending();

export function writeSome(node: Node, count: number, fields: Partial<NewEntry> = {}) {
  const entries = Array.from({ length: count }, (_, at) => ({
    description: `Sample ${at}`,
    ...fields,
  }));
  return writeEntries(node as TestApp, entries);
}

/** A bulk delete with one item for each name. */
export function writeBulk(node: Node, names: (string | null)[], fields: Partial<NewEntry> = {}) {
  const items = names.map((name, at) => ({
    entity_id: String(at),
    entity_name: name,
    outcome: 'success' as const,
    error: name,
    changes: [{ field: 'name', label: 'Name', old: name, new: null, old_text: '', new_text: '' }],
  }));
  const entry = newEntry({ action: 'bulk_action', ...fields });
  return node.nest
    .get(AuditDatabase)
    .transaction(() => node.nest.get(EntryWriter).append(entry, { operation: 'delete', items }));
}

export function integrityAlerts(app: TestApp) {
  return app.sql(`SELECT * FROM audit_logs WHERE entity_name = 'integrity' ORDER BY id`);
}

/** Copies the audit tables aside. The result puts them back, as a restore by other means would. */
export async function snapshotLog(app: TestApp) {
  const schema = `copy_${Math.random().toString(36).slice(2)}`;
  const tables = await app.sql(`
    SELECT table_name AS name, string_agg(quote_ident(column_name), ',') AS columns
    FROM information_schema.columns
    WHERE table_schema = 'public' AND table_name LIKE 'audit%' AND is_generated = 'NEVER' GROUP BY 1`);
  const forEach = (statement: (name: string, columns: string) => string) =>
    tables.map(({ name, columns }) => statement(name, columns)).join(';');
  await app.sql(`CREATE SCHEMA ${schema};
    ${forEach((name) => `CREATE TABLE ${schema}.${name} AS TABLE ${name}`)}`);
  const putBack = (name: string, columns: string) => `DELETE FROM ${name};
    INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE SELECT ${columns} FROM ${schema}.${name}`;
  return () => app.sql(PAST_TRIGGERS + forEach(putBack));
}

/** A folder for the calling spec file's own files. */
export function useScratch() {
  let root = '';
  beforeAll(async () => (root = await mkdtemp(join(tmpdir(), 'auditrail-files-'))));
  afterAll(() => rm(root, { recursive: true, force: true }));
  const folder = () => mkdtemp(join(root, 'folder-'));
  return {
    folder,
    async file(content: string | Buffer) {
      const path = join(await folder(), 'file');
      await writeFile(path, content);
      return path;
    },
    /** A second data directory with the same keys, and no checkpoint. */
    async dataDirLike(app: TestApp) {
      const dataDir = await folder();
      await copyFile(join(app.config.dataDir, 'keys.json'), join(dataDir, 'keys.json'));
      return dataDir;
    },
  };
}

/** The same text as Windows programs and editors save it. */
export function savedForms(text: string): Buffer[] {
  const crlf = text.replaceAll('\n', '\r\n');
  return [
    Buffer.from(`\ufeff${crlf}\r\n`),
    Buffer.from(`\ufeff${crlf}`, 'utf16le'),
    Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text.trimEnd()),
  ];
}

export interface Target {
  url: string;
  ownerUrl: string;
  dataDir: string;
}

export function targetOf({ config, ownerUrl }: TestApp): Target {
  return { url: config.databaseUrl, ownerUrl, dataDir: config.dataDir };
}

/** Runs the command line in this process, and gives its exit code and all that it printed. */
export async function auditrail(args: string[], target?: Target) {
  const lines: string[] = [];
  const env = {
    ...process.env,
    DATABASE_URL: target?.url,
    DATABASE_OWNER_URL: target?.ownerUrl,
    AUDITRAIL_DATA_DIR: target?.dataDir,
  };
  const replaced = [
    jest.replaceProperty(process, 'env', env),
    ...(['log', 'error'] as const).map((method) => ({
      restore: jest.spyOn(console, method).mockImplementation((line) => lines.push(line))
        .mockRestore,
    })),
  ];
  try {
    await program().parseAsync(args, { from: 'user' }).catch(reportFailure);
    return { code: process.exitCode ?? 0, output: lines.join('\n') };
  } finally {
    process.exitCode = undefined;
    for (const replacement of replaced) replacement.restore();
  }
}

export function exit(code: number, output: RegExp | string) {
  return { code, output: expect.stringMatching(output) };
}

/** A new reseller who may read and export the log. */
export async function signInReseller(app: TestApp, name: string) {
  const [admin, password] = [await app.signIn(), 'a long enough password'];
  const permissions = ['audit.view', 'audit.export'];
  const group = await admin.post('/permission-groups', { name, permissions });
  const reseller = { name, username: name, password, permission_group_id: group.id };
  const { id } = await admin.post('/resellers', reseller);
  return { client: await app.signIn(name, password), scope: id as number };
}
