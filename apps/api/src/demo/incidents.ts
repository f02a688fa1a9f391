import { Reverter } from '@auditrail/nest/internal';
import { SessionsService } from '../modules/auth/signed-in/sessions.service';
import { SubscribersService } from '../modules/subscribers/subscribers.service';
import { UsersService } from '../modules/users/users.service';
import type { Office } from './office';
import type { Routine } from './routine';
import { PEOPLE, type Person } from './sample-data';
import { DAY_MS, HOUR_MS, type Scene } from './stage';

const { admin, sara, omar, northnet, hillside, intruder } = PEOPLE;
const GUESSED_NAMES = ['admin', 'root', 'karim', 'support', 'test', 'karim', 'administrator'];

/** What someone would come to the log to look into. Routine work leaves these subscribers alone. */
export function incidents(office: Office, routine: Routine): Scene[] {
  const { stage } = office;
  const scene = (daysAgo: number, play: Scene['play']): Scene => ({
    at: stage.end - daysAgo * DAY_MS,
    play,
  });
  const everyone = (keeper: Person): number[] =>
    office.customers.filter((customer) => customer.keeper === keeper).map(({ id }) => id);
  const leavers = ['info2041', 'info2042', 'info2043'];

  return [
    scene(29, async () => {
      const service_id = office.idOf('Home 25M');
      await office.signUp(northnet, {
        username: 'info1633',
        full_name: 'محمد الخطيب',
        service_id,
        price: '0.00',
        note: 'First month free',
      });
      for (const username of [...leavers, 'info2044']) await office.signUp(northnet, { username });
      for (let count = 0; count < 24; count++) await office.signUp(sara, { status: 'stopped' });
    }),
    scene(20, () =>
      office.bulk(
        sara,
        {
          operation: 'add_days',
          value: 2,
          filter: { nas_id: office.idOf('tower-east'), status: 'active' },
        },
        'Outage at the east tower',
      ),
    ),
    scene(16, () => office.delete(northnet, office.idOf('info2042'), 'Moved abroad')),
    scene(14, () => moveToParent(office)),
    scene(9, () => mistakeAndUndo(office, everyone(hillside))),
    scene(6.5, () =>
      office.edit(
        northnet,
        office.idOf('info1633'),
        { status: 'inactive', price: '25.00' },
        'The trial is over',
      ),
    ),
    scene(5.1, () => deleteAsReseller(office, 'info2043')),
    scene(4.6, () => deleteAndRestore(office, 'info2044')),
    scene(3.9, () => office.delete(northnet, office.idOf('info2041'))),
    scene(3.2, () =>
      office.bulk(northnet, {
        operation: 'renew',
        ids: [...everyone(northnet), ...leavers.map((name) => office.idOf(name))],
      }),
    ),
    scene(2.3, () => breakIn(office)),
    scene(1.9, async () => {
      const id = office.idOf('karim');
      await stage.act(
        admin,
        `PATCH /users/${id}`,
        (caller) => stage.get(UsersService).update(caller, id, { is_active: false }),
        'Signed in from an unknown address',
      );
      routine.suspended.add('karim');
    }),
    scene(0.9, () =>
      office.bulk(sara, { operation: 'delete', filter: { status: 'stopped' } }, 'Monthly clean-up'),
    ),
    scene(0, () => stage.tryForbidden(omar, 'DELETE', `/subscribers/${office.idOf('info1633')}`)),
  ];
}

async function moveToParent(office: Office): Promise<void> {
  const customer = office.customers.find(({ keeper }) => keeper === hillside);
  if (!customer) return;
  const moved = { reseller_id: office.idOf('northnet'), nas_id: office.idOf('northnet-pop') };
  await office.edit(northnet, customer.id, moved, 'Now in reach of our own mast');
  customer.keeper = northnet;
}

async function mistakeAndUndo(office: Office, ids: number[]): Promise<void> {
  const { stage } = office;
  const { audit_id } = await office.bulk(northnet, { operation: 'set_price', value: '2.50', ids });
  stage.wait(HOUR_MS / 10);
  await stage.act(
    northnet,
    `POST /audit/${audit_id}/revert`,
    (caller) => stage.get(Reverter).revert(caller, String(audit_id)),
    'Meant 25.00',
  );
}

async function deleteAsReseller(office: Office, username: string): Promise<void> {
  const { stage } = office;
  const sessions = stage.get(SessionsService);
  const disguised = { ...admin };
  const { token } = await stage.act(admin, 'POST /auth/impersonate', (caller) =>
    sessions.impersonate(caller, office.idOf('northnet')),
  );
  stage.use(disguised, token);
  await office.delete(disguised, office.idOf(username), 'A duplicate; asked for by phone');
  await stage.act(disguised, 'POST /auth/impersonate/stop', (caller) =>
    sessions.stopImpersonating(caller),
  );
}

async function deleteAndRestore(office: Office, username: string): Promise<void> {
  const { stage } = office;
  const id = office.idOf(username);
  await office.delete(sara, id);
  stage.wait(HOUR_MS / 20);
  await stage.act(
    sara,
    `POST /subscribers/${id}/restore`,
    (caller) => stage.get(SubscribersService).restore(caller, id),
    'Deleted by mistake',
  );
}

/** A burst of guesses, a pause for the lockout to end, and then the right password. */
async function breakIn(office: Office): Promise<void> {
  const { stage } = office;
  for (let round = 0; round < 6; round++) {
    for (const username of GUESSED_NAMES) await stage.failLogin(intruder, username);
  }
  stage.wait(16 * 60_000);
  await office.edit(intruder, office.idOf('info1633'), { price: '1.00' });
}
