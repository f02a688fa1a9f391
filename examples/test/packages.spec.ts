import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../apps/e2e/support/product';
import ts from 'typescript';
import { expect, test } from './fixtures';
import { MANUAL, run } from './installation';

/** The public surface. Whatever is added here has to be kept. */
const EXPORTS = {
  '@auditrail/core': {
    files: ['core/index.d.ts', 'core/index.d.mts'],
    values: 'cleanText defineDiff formatMoney',
    types:
      'AuditEntry BulkItem Change DiffBuilder DiffDefinition DiffField EntryPage FilterParams GroupKey JsonValue Outcome',
  },
  '@auditrail/core/proofs': {
    files: ['core/proofs.d.ts', 'core/proofs.d.mts'],
    values:
      'ProofError checkEntryProof openCheckpoint parseVerifierKey treeHasher verifyConsistency verifyInclusion',
    types: 'CheckpointResponse EntryVerdict ProofResponse TreeHasher TreeHead VerifierKey',
  },
  '@auditrail/nest': {
    files: ['nest/index.d.ts'],
    values:
      'Access AuditContext AuditDatabase AuditInterceptor AuditModule AuditMonitor AuditRecorder Audited BackgroundJobs BulkHistory Caller NotAudited SecretBox Serves UndoHandlers auditMigrations can requireAccess',
    types:
      'AuditActor AuditFacts AuditFigures AuditHost AuditLocale AuditOptions AuditPolicy AuditPrincipal BulkResult BulkUndoRequest BulkUndoResult EntryDraft HostRequest UndoHandler',
  },
  '@auditrail/react': {
    files: ['react/index.d.mts'],
    values: 'AuditExplorer AuditProvider EntityHistory',
    types: 'AuditExplorerProps AuditProviderProps EntityHistoryProps ExplorerSlots',
  },
};

const installed = (dir: string, path: string) => join(dir, 'node_modules/@auditrail', path);
const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

for (const [name, { files, values, types }] of Object.entries(EXPORTS)) {
  test(`${name} exports what the manual describes, and no more`, async ({ dir }) => {
    const load = name.endsWith('react') ? 'import' : 'require';
    const print = `(async () => console.log(Object.keys(await ${load}('${name}')).sort().join(' ')))()`;
    expect((await run(`node -e "${print}"`, dir)).trim()).toBe(values);

    const names = `${values} ${types}`.split(' ').sort();
    const paths = files.map((file) => installed(dir, file));
    const program = ts.createProgram(paths, {
      module: ts.ModuleKind.NodeNext,
      strict: true,
      types: ['node'],
      typeRoots: [join(dir, 'node_modules/@types')],
    });
    const checker = program.getTypeChecker();
    for (const file of paths.map((path) => program.getSourceFile(path)!)) {
      expect(program.getSemanticDiagnostics(file).map((fault) => fault.messageText)).toEqual([]);
      const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
      expect(declared.map((symbol) => symbol.name).sort()).toEqual(names);
      expect(file.text).not.toMatch(/\/internal|-kit\b/);
    }
    expect(names.filter((exported) => !MANUAL.includes(`\n| \`${exported}\``))).toEqual([]);
  });
}

test('a host that names its permissions has them checked by the compiler', ({ dir }) => {
  const faultsIn = (code: string) => {
    const path = join(dir, 'permissions.ts');
    writeFileSync(path, `import { Access } from '@auditrail/nest';\n${code}`);
    const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, strict: true });
    const faults = program.getSemanticDiagnostics(program.getSourceFile(path));
    return faults.map(({ messageText }) => /'"(.*?)"'/.exec(String(messageText))?.[1]);
  };
  const routes = `Access('admin', 'audit.view', 'books.edit'); Access('books.edti');`;
  const typed = `declare module '@auditrail/nest' { interface AuditHost { permission: 'books.edit' } }`;
  expect(faultsIn(routes)).toEqual([]);
  expect(faultsIn(`${typed}\n${routes}`)).toEqual(['books.edti']);
});

for (const name of ['core', 'nest', 'react']) {
  test(`@auditrail/${name} is whole, and closed to deep imports`, async ({ dir }) => {
    expect(readdirSync(installed(dir, name))).toEqual(
      expect.arrayContaining(['LICENSE', 'README.md']),
    );
    for (const path of ['internal', 'index.js']) {
      const attempt = run(`node -e "require('@auditrail/${name}/${path}')"`, dir);
      await expect(attempt).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
    }
    // The product's own tests vouch for these versions only.
    const product = readJson(join(ROOT, 'package.json'));
    const { version, dependencies } = readJson(installed(dir, `${name}/package.json`));
    expect(version).toBe(product.version);
    expect({ ...product.dependencies, ...product.devDependencies }).toMatchObject(dependencies);
  });
}
