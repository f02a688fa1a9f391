import type { AuditPrincipal } from '@auditrail/nest';
import type { BulkRequestDto, BulkResultDto } from '../modules/bulk-actions/bulk.dto';
import { BulkService } from '../modules/bulk-actions/bulk.service';
import { readableSecret } from '../modules/secrets/random-secrets';
import type {
  CreateSubscriberDto,
  UpdateSubscriberDto,
} from '../modules/subscribers/subscribers.dto';
import { SubscribersService } from '../modules/subscribers/subscribers.service';
import { FULL_NAMES, type Person, STREETS } from './sample-data';
import type { Stage } from './stage';

export interface Customer {
  id: number;
  price: string;
  /** Who looks after it. */
  keeper: Person;
}

/** What the demo has created so far, and the actions that its scenes share. */
export class Office {
  /** Subscribers that routine work may touch. */
  readonly customers: Customer[] = [];
  private readonly ids = new Map<string, number>();
  private nextNumber = 1_100;

  constructor(readonly stage: Stage) {}

  remember(name: string, { id }: { id: number }): void {
    this.ids.set(name, id);
  }

  idOf(name: string): number {
    const id = this.ids.get(name);
    if (id === undefined) throw new Error(`The demo has no "${name}" yet`);
    return id;
  }

  async signUp(keeper: Person, fields: Partial<CreateSubscriberDto> = {}): Promise<Customer> {
    const { stage } = this;
    const { dice } = stage;
    this.nextNumber += dice.between(1, 4);
    const username = fields.username ?? `info${this.nextNumber}`;
    const dto = {
      username,
      password: readableSecret(3),
      service_id: this.idOf(dice.pick(['Home 10M', 'Home 25M', 'Home 25M', 'Fibre 100M'])),
      nas_id: this.idOf(dice.pick(['core-1', 'tower-east'])),
      full_name: dice.pick(FULL_NAMES),
      email: `${username}@example.com`,
      phone: this.phone(),
      address: `${dice.between(1, 140)} ${dice.pick(STREETS)}`,
      expiry_date: stage.day(dice.between(3, 40)),
      auto_renew: dice.between(0, 2) === 0,
      ...fields,
    };
    const created = await stage.act(keeper, 'POST /subscribers', (caller) =>
      stage.get(SubscribersService).create(caller, dto),
    );
    this.remember(username, created);
    return { id: created.id, price: created.price, keeper };
  }

  edit(person: Person, id: number, dto: UpdateSubscriberDto, reason?: string): Promise<unknown> {
    const work = (caller: AuditPrincipal): Promise<unknown> =>
      this.stage.get(SubscribersService).update(caller, id, dto);
    return this.stage.act(person, `PATCH /subscribers/${id}`, work, reason);
  }

  delete(person: Person, id: number, reason?: string): Promise<void> {
    const work = (caller: AuditPrincipal): Promise<void> =>
      this.stage.get(SubscribersService).delete(caller, id);
    return this.stage.act(person, `DELETE /subscribers/${id}`, work, reason);
  }

  bulk(person: Person, request: BulkRequestDto, reason?: string): Promise<BulkResultDto> {
    const work = (caller: AuditPrincipal): Promise<BulkResultDto> =>
      this.stage.get(BulkService).run(caller, request);
    return this.stage.act(person, 'POST /subscribers/bulk', work, reason);
  }

  /** From the numbers reserved for fiction. */
  phone(): string {
    return `+1 202 555 0${this.stage.dice.between(100, 199)}`;
  }
}
