import { expect } from '@playwright/test';
import type { Api } from '../../support/api';
import { auditrail, type Launch } from '../../support/product';

const LISTS =
  'subscribers services nas resellers users permission-groups invoices tickets api-keys';
/** What signing in and using a key change. */
const MOVING = /^last_(login|used)/;

/** What a command prints, which must succeed. */
export async function succeed(args: string[], options?: Launch) {
  const { code, stdout, stderr } = await auditrail(args, options);
  expect(code, `auditrail ${args.join(' ')}: ${stdout}${stderr}`).toBe(0);
  return stdout;
}

export function waitForSealing(api: Api) {
  return expect.poll(async () => (await api.get('/audit/status')).pending).toBe(0);
}

/** The sealed entries in the log's order, from the start or a cursor, and the cursor of the end. */
export async function readFeed(api: Api, cursor?: string) {
  const entries: any[] = [];
  for (;;) {
    const { data, meta } = await api.get(
      `/audit/feed?limit=1000${cursor ? `&after=${cursor}` : ''}`,
    );
    entries.push(...data);
    cursor = meta.next_cursor as string;
    if (!meta.has_more) return { entries, cursor };
  }
}

/** The back office's records, and what the log answers about `entries`, by path. */
export async function readAnswers(api: Api, entries: any[]) {
  const past = `from=2000-01-01&to=${entries.at(-1).created_at}`;
  const lists = [
    ...LISTS.split(' ').map((list) => `/${list}?limit=200`),
    ...entries.filter(({ bulk }) => bulk).map(({ id }) => `/audit/${id}/items?limit=200`),
    ...['action', 'ip', 'source'].map((key) => `/audit/groups?by=${key}&${past}`),
    `/audit?q=${encodeURIComponent('Active → Inactive')}&${past}`,
  ];
  const answers: Record<string, any> = { '/settings': await api.get('/settings') };
  for (const path of lists) {
    const { data } = await api.get(path);
    expect(data, path).not.toEqual([]);
    answers[path] = data.map((row: object) =>
      Object.fromEntries(Object.entries(row).filter(([field]) => !MOVING.test(field))),
    );
  }
  return answers;
}
