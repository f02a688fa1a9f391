import type { Client } from 'pg';
import { foldUsername, isReservedUsername } from '../../modules/users/usernames';
import { type Finding, warn } from './finding';

interface Named {
  id: number;
  username: string;
}

/** Finds the accounts whose names would be refused if they were made today. */
export async function checkUsernames(client: Client): Promise<Finding[]> {
  const { rows: users } = await client.query<Named>('SELECT id, username FROM users ORDER BY id');
  const alike = new Map<string, Named[]>();
  for (const user of users) {
    const folded = foldUsername(user.username);
    alike.set(folded, [...(alike.get(folded) ?? []), user]);
  }
  return [...alike].flatMap(([folded, group]) => {
    const names = group.map(({ id, username }) => `${JSON.stringify(username)} (user ${id})`);
    if (isReservedUsername(folded)) {
      return names.map((name) =>
        warn(`The entries of ${name} can be taken for Auditrail's own. Rename the account.`),
      );
    }
    return group.length > 1
      ? [warn(`The names ${names.join(' and ')} read alike in the log. Rename all but one.`)]
      : [];
  });
}
