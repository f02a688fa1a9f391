// Packs the libraries into dist/packages. What they share but don't publish is bundled into each.
// Arguments, such as `core`, choose some of them.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { build } from 'vite';

const ROOT = join(import.meta.dirname, '..');
const PACKAGES = join(ROOT, 'dist/packages');
const LIBRARIES = {
  core: { formats: ['cjs', 'es'], entries: { index: 'index.ts', proofs: 'proofs/public.ts' } },
  // One format, since a second copy of a class would be another provider to Nest.
  nest: { formats: ['cjs'], entries: { index: 'index.ts' } },
  react: { formats: ['es'], entries: { index: 'index.ts' } },
};
const EXTENSIONS = { cjs: { code: 'js', types: 'd.ts' }, es: { code: 'mjs', types: 'd.mts' } };

// Vite would otherwise follow a NODE_ENV of "test" or "development".
process.env.NODE_ENV = 'production';
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(LIBRARIES)) {
  if (!Object.hasOwn(LIBRARIES, name)) throw new Error(`No published library is named ${name}.`);
  removeEarlierOutput(name);
  const source = join(ROOT, `libs/audit-${name}`);
  const library = { source, staged: join(PACKAGES, name), ...LIBRARIES[name] };
  await bundleCode(library);
  bundleTypes(library);
  console.log(`dist/packages/${pack(library)}`);
}

/** Leaves the other libraries' files, since Nx packs them at the same time. */
function removeEarlierOutput(name) {
  mkdirSync(PACKAGES, { recursive: true });
  for (const file of readdirSync(PACKAGES)) {
    if (file === name || file.startsWith(`auditrail-${name}-`))
      rmSync(join(PACKAGES, file), { recursive: true });
  }
}

async function bundleCode({ source, staged, formats, entries }) {
  const manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const isExternal = (id) => {
    // The compiler's helpers, for decorators, are bundled too.
    if (['.', '\0', '@oxc-project/'].some((start) => id.startsWith(start)) || isAbsolute(id))
      return false;
    if (id.startsWith('@auditrail/')) return declared.includes(id);
    if (id.startsWith('node:') || declared.some((name) => `${id}/`.startsWith(`${name}/`)))
      return true;
    throw new Error(`${manifest.name} imports ${id}, which its package.json doesn't list.`);
  };
  const entry = Object.entries(entries).map(([name, file]) => [name, join(source, 'src', file)]);
  await build({
    root: source,
    configFile: false,
    logLevel: 'warn',
    resolve: { tsconfigPaths: true },
    build: {
      lib: { entry: Object.fromEntries(entry), cssFileName: 'styles' },
      target: 'es2022',
      minify: false,
      outDir: staged,
      emptyOutDir: false,
      rolldownOptions: {
        external: isExternal,
        output: formats.map((format) => ({
          format,
          entryFileNames: `[name].${EXTENSIONS[format].code}`,
          chunkFileNames: `chunks/[name].${EXTENSIONS[format].code}`,
          // Nest, TypeORM and the OpenAPI document go by the names of classes.
          keepNames: format === 'cjs',
        })),
      },
    },
  });
}

function bundleTypes({ source, staged, formats, entries }) {
  const output = { noBanner: true, exportReferencedTypes: false };
  const bundles = generateDtsBundle(
    Object.values(entries).map((file) => ({ filePath: join(source, 'src', file), output })),
    { preferredConfigPath: join(source, 'tsconfig.json') },
  );
  for (const [index, name] of Object.keys(entries).entries()) {
    for (const format of formats)
      writeFileSync(join(staged, `${name}.${EXTENSIONS[format].types}`), bundles[index]);
  }
}

/** Gives the tarball's name. */
function pack({ source, staged }) {
  for (const file of ['package.json', 'README.md'])
    copyFileSync(join(source, file), join(staged, file));
  copyFileSync(join(ROOT, 'LICENSE'), join(staged, 'LICENSE'));
  const options = { cwd: staged, encoding: 'utf8' };
  const tarball = execSync('npm pack --pack-destination .. --loglevel=error', options).trim();
  rmSync(staged, { recursive: true });
  return tarball;
}
