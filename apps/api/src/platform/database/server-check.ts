import { oneLine, OperatorError } from '../operator-error';
import { selectOne, withConnection } from './connection';

const OLDEST_MAJOR = 15;

export interface ServerFacts {
  major: number;
  encoding: string;
  isReplica: boolean;
}

/** `setting` names where the URL came from, which is never shown since it holds a password. */
async function serverFacts(setting: string, url: string): Promise<ServerFacts> {
  try {
    return await withConnection(url, (client) =>
      selectOne<ServerFacts>(
        client,
        `SELECT current_setting('server_version_num')::int / 10000 AS major,
           current_setting('server_encoding') AS encoding, pg_is_in_recovery() AS "isReplica"`,
      ),
    );
  } catch (error) {
    throw new OperatorError(`Can't connect to the database in ${setting}: ${oneLine(error)}.`);
  }
}

/** Refuses a database that Auditrail can't run on. */
export async function checkServer(setting: string, url: string): Promise<void> {
  const fault = serverFault(await serverFacts(setting, url));
  if (fault) throw new OperatorError(`The database in ${setting} ${fault}.`);
}

export function serverFault({ major, encoding, isReplica }: ServerFacts): string | undefined {
  if (major < OLDEST_MAJOR)
    return `runs PostgreSQL ${major}; Auditrail needs ${OLDEST_MAJOR} or later`;
  if (encoding !== 'UTF8') return `has the encoding ${encoding}; create one with ENCODING 'UTF8'`;
  return isReplica ? 'is a read-only replica; name the primary' : undefined;
}
