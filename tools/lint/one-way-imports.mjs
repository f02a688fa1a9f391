import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { DEFAULT_LAYERS, LAYERS } from './layers.mjs';

const ROOT = resolve(import.meta.dirname, '../..');

/** The ESLint rule that holds relative imports to `LAYERS`. */
export const oneWayImports = {
  meta: {
    type: 'problem',
    messages: {
      upwards:
        'In {{folder}}, "{{from}}" may not import "{{to}}": imports run one way. See tools/lint/layers.mjs.',
      unlisted: 'Give {{folder}}/{{name}} a layer in tools/lint/layers.mjs.',
    },
  },
  create(context) {
    function check({ source }) {
      const specifier = source?.value;
      if (typeof specifier !== 'string' || !specifier.startsWith('.')) return;
      const target = resolve(dirname(context.filename), specifier);
      const fault = faultOf(dirname(context.filename), folderOf(target));
      if (fault) context.report({ node: source, ...fault });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};

function folderOf(target) {
  return existsSync(join(target, 'index.ts')) ? target : dirname(target);
}

/** Judges an import in the deepest folder that holds both of its ends. */
function faultOf(...ends) {
  const [fromPath, toPath] = ends.map((folder) => relative(ROOT, folder).split(sep));
  let depth = 0;
  while (depth < fromPath.length && fromPath[depth] === toPath[depth]) depth++;
  const [from = '.', to = '.'] = [fromPath[depth], toPath[depth]];
  // Imports that leave a project's source are for Nx's rule.
  if (from === to || !fromPath.slice(0, depth).includes('src')) return undefined;

  const folder = fromPath.slice(0, depth).join('/');
  const name = [from, to].find((end) => layerOf(folder, end) === -1);
  if (name) return { messageId: 'unlisted', data: { folder, name } };
  if (layerOf(folder, to) < layerOf(folder, from)) return undefined;
  return { messageId: 'upwards', data: { folder, from, to } };
}

function layerOf(folder, name) {
  const layers = (LAYERS[folder] ?? DEFAULT_LAYERS).map((layer) => layer.split(' '));
  const named = layers.findIndex((layer) => layer.includes(name));
  return named === -1 ? layers.findIndex((layer) => layer.includes('*')) : named;
}
