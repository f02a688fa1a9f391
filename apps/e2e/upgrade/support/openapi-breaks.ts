type Direction = 'request' | 'answer';

const UPPER_LIMITS = ['maximum', 'maxLength', 'maxItems'];
const LOWER_LIMITS = ['minimum', 'minLength', 'minItems'];

/** What in today's OpenAPI document would break a client that was written to the released one. */
export function openApiBreaks(released: any, today: any) {
  const breaks: string[] = [];
  const open = new Set<string>();

  function compareSchemas(place: string, direction: Direction, oldSchema: any, newSchema: any) {
    const [was, is] = [resolve(released, oldSchema), resolve(today, newSchema)];
    // A schema may hold itself.
    if (!was || open.has(was.$ref)) return;
    if (!is) return void breaks.push(`${place} is gone`);
    const faults = direction === 'request' ? refusals(was, is) : surprises(was, is);
    breaks.push(...faults.map((fault) => `${place} ${fault}`));
    if (was.$ref) open.add(was.$ref);
    for (const [name, field] of Object.entries(was.properties ?? {}))
      compareSchemas(`${place}.${name}`, direction, field, is.properties?.[name]);
    compareSchemas(`${place}[]`, direction, was.items, is.items);
    open.delete(was.$ref);
  }

  function compareContent(place: string, direction: Direction, was: any, is: any) {
    for (const [type, { schema }] of Object.entries<any>(was?.content ?? {})) {
      if (!is?.content?.[type]) breaks.push(`${place} is not ${type}`);
      else compareSchemas(place, direction, schema, is.content[type].schema);
    }
  }

  function compareOperations(route: string, was: any, is: any) {
    const [before, after] = [parametersOf(was), parametersOf(is)];
    for (const [name, { schema }] of before)
      compareSchemas(`${route} ${name}`, 'request', schema, after.get(name)?.schema);
    for (const [name, { required }] of after)
      if (required && !before.get(name)?.required) breaks.push(`${route} requires ${name}`);
    if (is.requestBody?.required && !was.requestBody?.required)
      breaks.push(`${route} requires a body`);
    compareContent(`${route} body`, 'request', was.requestBody, is.requestBody);
    for (const [status, answer] of Object.entries(was.responses)) {
      if (!is.responses[status]) breaks.push(`${route} ${status} is gone`);
      else compareContent(`${route} ${status}`, 'answer', answer, is.responses[status]);
    }
  }

  for (const [path, operations] of Object.entries<object>(released.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      const [route, current] = [`${method.toUpperCase()} ${path}`, today.paths[path]?.[method]];
      if (current) compareOperations(route, operation, current);
      else breaks.push(`${route} is gone`);
    }
  }
  return breaks;
}

function parametersOf({ parameters = [] }: any) {
  return new Map<string, any>(parameters.map((one: any) => [`${one.in} ${one.name}`, one]));
}

/** A schema with its reference and the parts of its `allOf` merged in. */
function resolve(document: any, schema: any): any {
  if (!schema) return undefined;
  const named = schema.$ref ? [document.components.schemas[schema.$ref.split('/').at(-1)]] : [];
  const parts = [...named, ...(schema.allOf ?? [])].map((part) => resolve(document, part));
  return [...parts, schema].reduce(
    (all, part) => ({
      ...all,
      ...part,
      properties: { ...all.properties, ...part?.properties },
      required: [...(all.required ?? []), ...(part?.required ?? [])],
    }),
    {},
  );
}

/** Empty for a schema that allows any. */
function typesOf(schema: any): string[] {
  const types = (schema.oneOf ?? [schema]).flatMap(({ type }: any) => type ?? []);
  if (types.includes('number')) types.push('integer');
  return schema.nullable && types.length > 0 ? [...types, 'null'] : types;
}

const lacking = (wanted: unknown[], found: unknown[]) =>
  wanted.filter((one) => !found.includes(one));

/** Why a request that was right could be refused. */
function refusals(was: any, is: any) {
  const tighter = [
    ...UPPER_LIMITS.filter((limit) => is[limit] < (was[limit] ?? Infinity)),
    ...LOWER_LIMITS.filter((limit) => is[limit] > (was[limit] ?? -Infinity)),
  ];
  const types = typesOf(is).length > 0 ? lacking(typesOf(was), typesOf(is)) : [];
  const values = is.enum ? lacking(was.enum ?? ['other values'], is.enum) : [];
  return [
    ...[...types, ...values].map((refused) => `refuses ${refused}`),
    ...lacking(is.required, was.required).map((field) => `requires ${field}`),
    ...tighter.map((limit) => `has a tighter ${limit}`),
  ];
}

/** Why an answer could be misread. A new field, or a new value of an enum, is no break. */
function surprises(was: any, is: any) {
  const types = typesOf(was).length > 0 ? lacking(typesOf(is), typesOf(was)) : [];
  const optional = lacking(was.required, is.required).filter(
    (field) => is.properties[field as string],
  );
  return [
    ...types.map((type) => `may be ${type}`),
    ...optional.map((field) => `may lack ${field}`),
  ];
}
