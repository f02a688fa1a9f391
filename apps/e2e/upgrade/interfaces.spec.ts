import { commandBreaks, readHelp } from './support/command-line';
import { expect, test } from './support/fixtures';
import { openApiBreaks } from './support/openapi-breaks';
import { succeed } from './support/reading';

/** Each is an edit of the released document, under one of the breaks that it must be named as. */
const API_EDITS: Record<string, (paths: any, schemas: any) => unknown> = {
  'GET /api/audit/feed is gone': (paths) => delete paths['/api/audit/feed'],
  'DELETE /api/nas/{id} is gone': (paths) => delete paths['/api/nas/{id}'].delete,
  'GET /api/audit query ip is gone': (paths) => (parameter(paths, 'ip').name = 'address'),
  'GET /api/audit requires query q': (paths) => (parameter(paths, 'q').required = true),
  'GET /api/audit query order refuses asc': (paths) =>
    (parameter(paths, 'order').schema.enum = ['desc']),
  'GET /api/audit query limit has a tighter maximum': (paths) =>
    (parameter(paths, 'limit').schema.maximum = 5),
  'GET /api/audit/status 200 is gone': (paths) =>
    delete paths['/api/audit/status'].get.responses[200],
  'POST /api/nas body.secret is gone': (_, { CreateNasDto }) =>
    delete CreateNasDto.properties.secret,
  'POST /api/nas body requires type': (_, { CreateNasDto }) => CreateNasDto.required.push('type'),
  'GET /api/nas 200.data[].name is gone': (_, { NasDto }) => delete NasDto.properties.name,
  'GET /api/nas/{id} 200.id may be string': (_, { NasDto }) =>
    (NasDto.properties.id.type = 'string'),
  'GET /api/nas/{id} 200.name may be null': (_, { NasDto }) =>
    (NasDto.properties.name.nullable = true),
  'GET /api/nas/{id} 200 may lack name': (_, { NasDto }) => (NasDto.required = []),
  'GET /api/audit/status 200.last_verified.intact is gone': (_, { LastVerifiedDto }) =>
    delete LastVerifiedDto.properties.intact,
};

const HELP_EDITS = [
  ['verify', '--checkpoint <file>', '--against <file>', 'has lost --checkpoint VALUE'],
  ['import', '--dry-run ', '--dry-run <how> ', 'has lost --dry-run'],
  ['import', '"mdy"', '"ymd"', 'has lost --date-order "mdy"'],
  ['backup', '<file>', '<file> <keys>', 'takes other arguments'],
  ['doctor', /.*/s, '', 'is gone'],
] as const;

const parameter = (paths: any, wanted: string) =>
  paths['/api/audit'].get.parameters.find(({ name }: any) => name === wanted);

test('its routes, parameters and fields are all still there', async ({ release: { bin } }) => {
  const [released, today] = await Promise.all(
    [{ bin }, {}].map(async (options) => JSON.parse(await succeed(['openapi'], options))),
  );
  expect(openApiBreaks(released, today)).toEqual([]);

  await test.step('and the comparison sees each kind of break', () => {
    for (const [named, edit] of Object.entries(API_EDITS)) {
      const edited = structuredClone(released);
      edit(edited.paths, edited.components.schemas);
      expect(openApiBreaks(released, edited)).toContain(named);
    }
  });
});

test('its commands and flags are all still there', async ({ release }) => {
  const released = await readHelp(release.bin);
  expect(commandBreaks(released, await readHelp())).toEqual([]);

  await test.step('and the comparison sees each kind of break', () => {
    for (const [name, old, edit, named] of HELP_EDITS) {
      const command = `auditrail ${name}`;
      const edited = { ...released, [command]: released[command].replace(old, edit) };
      expect(commandBreaks(released, edited)).toEqual([`${command} ${named}`]);
    }
  });
});
