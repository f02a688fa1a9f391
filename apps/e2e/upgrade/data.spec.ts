import { apiWithToken } from '../support/api';
import { expectWhole } from './support/expect-whole';
import { expect, test } from './support/fixtures';
import { succeed } from './support/reading';
import { LOCAL_WEBHOOKS } from './support/receiver';

test('its data directory opens whole, and nobody is signed out', async ({
  copyReleasedData,
  dir,
  receiver,
  released,
  serve,
}) => {
  copyReleasedData();
  const { url } = await serve([], { env: LOCAL_WEBHOOKS });
  await apiWithToken(url, released.token).get('/auth/me');
  await expectWhole({ url, dir }, released, receiver);
});

test('its external database opens whole', async ({
  dir,
  postgres,
  receiver,
  release,
  released,
  restoreReleasedData,
  serve,
  serveReleased,
}) => {
  const env = { ...postgres.env, ...LOCAL_WEBHOOKS };
  // The demo is made on the embedded database only, so the release itself moves it.
  await restoreReleasedData({ env, bin: release.bin });
  await (await serveReleased([], { env })).stop();
  const { url } = await serve([], { env });
  await expectWhole({ url, dir, env }, released, receiver);
});

test('its backup restores whole into the embedded database', async ({
  dir,
  receiver,
  released,
  restoreReleasedData,
  serve,
}) => {
  await restoreReleasedData();
  const { url } = await serve([], { env: LOCAL_WEBHOOKS });
  await expectWhole({ url, dir }, released, receiver);
});

test('its backup restores whole into an external database', async ({
  dir,
  postgres,
  receiver,
  released,
  restoreReleasedData,
  serve,
}) => {
  const env = { ...postgres.env, ...LOCAL_WEBHOOKS };
  await restoreReleasedData({ env });
  const { url } = await serve([], { env });
  await expectWhole({ url, dir, env }, released, receiver);
});

test("its bundle passes today's verify-bundle", async ({ released: { files } }) => {
  const said = await succeed(['verify-bundle', files.bundle, '--key', files.checkpoint]);
  expect(said).toMatch(/^The bundle is intact: \d{3,} entries/);
});
