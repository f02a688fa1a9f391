import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SavedCheckpoint, Verifier } from '@auditrail/nest/internal';
import {
  auditrail,
  exit,
  seal,
  signInReseller,
  targetOf,
  useScratch,
  writeSome,
} from '../support/log-tools';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
const verify = (dataDir: string, ...args: string[]) =>
  auditrail(['verify', ...args], { ...targetOf(app), dataDir });
const doctor = (dataDir: string) => auditrail(['doctor'], { ...targetOf(app), dataDir });
const notChecked = (what: string) => exit(0, `^The log is intact: .*\nNot checked: .*${what}`);

async function grow() {
  await writeSome(app, 3);
  await seal(app);
  return (await app.admin.get('/audit/checkpoint')).checkpoint as string;
}

async function dataDirWith(checkpoint: string) {
  const dataDir = await scratch.dataDirLike(app);
  await writeFile(join(dataDir, 'checkpoint'), checkpoint);
  return dataDir;
}

test('with a current checkpoint, nothing is left unchecked', async () => {
  const dataDir = await dataDirWith(await grow());
  expect(await verify(dataDir)).toEqual(exit(0, /^The log is intact: .*$/));
  expect((await doctor(dataDir)).output).not.toContain('checkpoint');
  expect((await app.admin.post('/audit/verify')).last_verified.complete).toBe(true);
});

test('verify and doctor say that the checkpoint is missing', async () => {
  const kept = await scratch.file(await grow());
  const dataDir = await scratch.dataDirLike(app);
  expect(await verify(dataDir)).toEqual(notChecked('rolled back.*checkpoint is missing'));
  // The lost checkpoint may have been a later one.
  expect(await verify(dataDir, '--checkpoint', kept)).toEqual(notChecked('is missing'));
  expect(await doctor(dataDir)).toEqual(exit(0, /warn .*checkpoint is missing/));
});

test('verify says that the checkpoint is an old one, unless it is given a current one', async () => {
  const old = await grow();
  const dataDir = await dataDirWith(old);
  const kept = await scratch.file(await grow());
  expect(await verify(dataDir)).toEqual(notChecked(`after size ${old.split('\n')[1]},`));
  expect((await verify(dataDir, '--checkpoint', kept)).output).not.toContain('Not checked');
});

test('verify and doctor say that checkpoints were set aside as evidence', async () => {
  const checkpoint = await grow();
  const dataDir = await dataDirWith(checkpoint);
  await new SavedCheckpoint(dataDir).keepAsEvidence(checkpoint);
  expect(await verify(dataDir)).toEqual(notChecked('evidence'));
  expect(await doctor(dataDir)).toEqual(exit(0, /warn .*evidence holds checkpoints/));
});

test('the status says so to every reader, and why to admins', async () => {
  const { client: reseller } = await signInReseller(app, 'north');
  await grow();
  await rm(join(app.config.dataDir, 'checkpoint'));
  await app.nest.get(Verifier).verifyNow();
  expect(await app.admin.get('/audit/status')).toMatchObject({
    last_verified: {
      intact: true,
      complete: false,
      summary: expect.stringContaining('is missing'),
    },
    problem: null,
  });
  expect((await reseller.get('/audit/status')).last_verified).toMatchObject({
    complete: false,
    summary: 'The log is intact, as far as it could be checked.',
  });
});

test('a node that starts without a checkpoint says so, though it saves a new one', async () => {
  await grow();
  await rm(join(app.config.dataDir, 'checkpoint'));
  await app.restart();
  await grow();
  expect((await app.admin.post('/audit/verify')).last_verified).toMatchObject({
    intact: true,
    complete: false,
    summary: expect.stringContaining('before this node started'),
  });
});
