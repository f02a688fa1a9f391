import type { Permission } from '../modules/access/permissions';
import { ApiKeysService } from '../modules/api-keys/api-keys.service';
import { NasService } from '../modules/nas/nas.service';
import { PermissionGroupsService } from '../modules/permission-groups/permission-groups.service';
import { ResellersService } from '../modules/resellers/resellers.service';
import { readableSecret } from '../modules/secrets/random-secrets';
import { ServicesService } from '../modules/services/services.service';
import { UsersService } from '../modules/users/users.service';
import type { Office } from './office';
import { PEOPLE, SERVICES } from './sample-data';
import { DAY_MS } from './stage';

const { admin } = PEOPLE;

const DESK: Permission[] = [
  'subscribers.view',
  'subscribers.create',
  'subscribers.edit',
  'subscribers.delete',
  'subscribers.restore',
  'subscribers.bulk',
  'services.view',
  'nas.view',
  'resellers.view',
  'users.view',
  'invoices.view',
  'invoices.create',
  'invoices.edit',
  'tickets.view',
  'tickets.create',
  'tickets.edit',
];

export const GROUPS = {
  Support: [...DESK, 'audit.view'],
  Resellers: [...DESK, 'audit.view', 'audit.export', 'resellers.create', 'nas.create', 'nas.edit'],
  'Resellers (basic)': DESK,
  Collectors: ['subscribers.view', 'invoices.view', 'invoices.create', 'invoices.edit'],
} satisfies Record<string, Permission[]>;

/** The admin's first day: staff, resellers, services and routers. */
export async function openOffice(office: Office): Promise<void> {
  await addStaff(office);
  await addResellers(office);
  await addNetwork(office);
  const { stage } = office;
  const { key } = await stage.act(admin, 'POST /api-keys', (caller) =>
    stage.get(ApiKeysService).create(caller, {
      name: 'Customer portal',
      permissions: ['subscribers.view', 'subscribers.edit'],
    }),
  );
  stage.use(PEOPLE.portal, key, 365 * DAY_MS);
}

async function addStaff(office: Office): Promise<void> {
  const { stage } = office;
  for (const [name, permissions] of Object.entries(GROUPS)) {
    const group = await stage.act(admin, 'POST /permission-groups', (caller) =>
      stage.get(PermissionGroupsService).create(caller, { name, permissions }),
    );
    office.remember(name, group);
  }
  const staff = [
    ['sara', 'Sara Sample', 'support', 'Support'],
    ['karim', 'كريم نموذج', 'support', 'Support'],
    ['omar', 'Omar Sample', 'collector', 'Collectors'],
  ] as const;
  for (const [username, full_name, user_type, group] of staff) {
    const dto = {
      username,
      full_name,
      user_type,
      password: stage.passwordOf(username),
      email: `${username}@example.net`,
      permission_group_id: office.idOf(group),
    };
    office.remember(
      username,
      await stage.act(admin, 'POST /users', (caller) =>
        stage.get(UsersService).create(caller, dto),
      ),
    );
  }
}

async function addResellers(office: Office): Promise<void> {
  const { stage } = office;
  const resellers = [
    ['northnet', 'NorthNet', 'Resellers', null],
    ['hillside', 'Hillside Wireless', 'Resellers (basic)', 'northnet'],
    ['alnoor', 'شبكة النور', 'Resellers (basic)', null],
  ] as const;
  for (const [username, name, group, parent] of resellers) {
    const dto = {
      name,
      username,
      password: stage.passwordOf(username),
      parent_id: parent && office.idOf(parent),
      permission_group_id: office.idOf(group),
      credit_limit: '500.00',
    };
    office.remember(
      username,
      await stage.act(admin, 'POST /resellers', (caller) =>
        stage.get(ResellersService).create(caller, dto),
      ),
    );
  }
}

async function addNetwork(office: Office): Promise<void> {
  const { stage } = office;
  for (const dto of [...SERVICES, { name: 'Summer promo', price: '9.00' }]) {
    office.remember(
      dto.name,
      await stage.act(admin, 'POST /services', (caller) =>
        stage.get(ServicesService).create(caller, dto),
      ),
    );
  }
  const routers = [
    [admin, 'core-1', '192.0.2.1'],
    [admin, 'tower-east', '192.0.2.2'],
    [PEOPLE.northnet, 'northnet-pop', '198.51.100.1'],
  ] as const;
  for (const [owner, name, ip_address] of routers) {
    const dto = {
      name,
      ip_address,
      type: 'mikrotik',
      secret: readableSecret(5),
      api_username: 'panel',
      api_password: readableSecret(5),
    };
    office.remember(
      name,
      await stage.act(owner, 'POST /nas', (caller) => stage.get(NasService).create(caller, dto)),
    );
  }
}
