import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';

const LIBRARIES = ['core', 'nest', 'react'];
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

/** One line for each file, export and member that the libraries installed in `project` offer. */
export function librarySurface(project: string) {
  const entries = LIBRARIES.flatMap((library) => {
    const dir = join(project, 'node_modules/@auditrail', library);
    const { exports } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
    return targetsOf(exports, `@auditrail/${library}`).map(([name, file]) => [
      name,
      join(dir, file),
    ]);
  });
  const declarations = entries.filter(([, file]) => /\.d\.m?ts$/.test(file));
  // What they import from other packages adds nothing to the surface, and is slow to read.
  const options = { noResolve: true, types: [], lib: ['lib.es5.d.ts'] };
  const program = ts.createProgram(
    declarations.map(([, file]) => file),
    options,
  );
  const load = createRequire(join(project, 'package.json'));
  return [
    ...entries.map(([name]) => name),
    ...declarations.flatMap(([name, file]) =>
      declared(program, file).map((one) => `${name}: ${one}`),
    ),
    ...entries
      .filter(([, file]) => /\.m?js$/.test(file))
      .flatMap(([name, file]) => Object.keys(load(file)).map((one) => `${name}: ${one}`)),
  ];
}

/** Each file of an `exports` map, with the path and conditions that lead to it. */
function targetsOf(exports: string | object, name: string): string[][] {
  if (typeof exports === 'string') return [[name, exports]];
  return Object.entries(exports).flatMap(([key, below]) => targetsOf(below, `${name} ${key}`));
}

function declared(program: ts.Program, file: string) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  // A member of a mapped type has no declaration.
  const isOffered = ({ declarations: [first] = [] }: ts.Symbol) =>
    !first ||
    (first.getSourceFile().fileName === file && !(ts.getCombinedModifierFlags(first) & HIDDEN));
  const membersOf = (type: ts.Type) =>
    checker
      .getPropertiesOfType(type)
      .filter(isOffered)
      .map(({ name }) => name);
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const { name, flags } = exported;
    const symbol = flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const sides = {
      value: symbol.flags & ts.SymbolFlags.Value && checker.getTypeOfSymbol(symbol),
      type: symbol.flags & ts.SymbolFlags.Type && checker.getDeclaredTypeOfSymbol(symbol),
    };
    return Object.entries(sides).flatMap(([side, type]) =>
      type ? [`${side} ${name}`, ...membersOf(type).map((one) => `${side} ${name}.${one}`)] : [],
    );
  });
}
