import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { AuditContext, AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import { hideForeignNames, hideForeignUsernames } from '../../platform/resources/foreign-names';
import { type ListQuery, type Page, paginate } from '../../platform/resources/paging';
import { referenced } from '../../platform/resources/references';
import {
  canSee,
  findRow,
  inScope,
  lockRow,
  matching,
  sentFields,
} from '../../platform/resources/rows';
import { ResellerTree } from '../reseller-tree/reseller-tree';
import { linkSubscriber } from '../subscribers/subscriber-references';
import { TicketReply } from './ticket-reply.entity';
import { ticketDiff } from './ticket.diff';
import { Ticket, ticketOwner } from './ticket.entity';
import type {
  CreateTicketDto,
  CreateTicketReplyDto,
  TicketDto,
  TicketQuery,
  TicketReplyDto,
  UpdateTicketDto,
} from './tickets.dto';

const NO_SUBSCRIBER = {
  subscriber_id: null,
  subscriber_username: null,
  subscriber_reseller_id: null,
};

const ASSIGNEE = { table: 'users', id: 'assignee_id', name: 'assignee_username' } as const;

@Injectable()
export class TicketsService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly tree: ResellerTree,
  ) {}

  async list(caller: AuditPrincipal, query: TicketQuery): Promise<Page<TicketDto>> {
    const { status, subscriber_id, assignee_id } = query;
    const rows = matching(this.rows(caller), { status, subscriber_id, assignee_id });
    const searched = ['ticket.subject', 'subscriber.username'];
    const page = await paginate(rows.orderBy('ticket.id', 'DESC'), query, searched, present);
    await hideForeignNames(this.db, caller, page.data, ASSIGNEE);
    return page;
  }

  async get(caller: AuditPrincipal, id: number): Promise<TicketDto> {
    const ticket = await findRow(this.rows(caller), id, 'ticket');
    await hideForeignNames(this.db, caller, [ticket], ASSIGNEE);
    return present(ticket);
  }

  async create(caller: AuditPrincipal, dto: CreateTicketDto): Promise<TicketDto> {
    const blank = {
      ...NO_SUBSCRIBER,
      reseller_id: caller.scope ?? null,
      status: 'open',
      assignee_id: null,
      assignee_username: null,
      reply_count: 0,
      created_at: this.context.now(),
    } as Ticket;
    const ticket = await this.edited(caller, blank, dto);
    await this.db.manager.insert(Ticket, ticket);
    await this.audit.created(ticketDiff, ticket);
    return present(ticket);
  }

  async update(caller: AuditPrincipal, id: number, dto: UpdateTicketDto): Promise<TicketDto> {
    const before = await this.lock(caller, id);
    const after = await this.edited(caller, before, dto);
    const entityScope = await this.tree.lowestCommon([ticketOwner(before), ticketOwner(after)]);
    if (await this.audit.updated(ticketDiff, before, after, { entityScope })) {
      await this.db.manager.update(Ticket, id, {
        ...sentFields(dto),
        reseller_id: after.reseller_id,
      });
    }
    return present(after);
  }

  async delete(caller: AuditPrincipal, id: number): Promise<void> {
    const ticket = await this.lock(caller, id);
    await this.db.manager.delete(Ticket, id);
    await this.audit.deleted(ticketDiff, ticket);
  }

  async replies(
    caller: AuditPrincipal,
    id: number,
    query: ListQuery,
  ): Promise<Page<TicketReplyDto>> {
    await this.get(caller, id);
    const rows = matching(this.db.manager.createQueryBuilder(TicketReply, 'reply'), {
      ticket_id: id,
    });
    const page = await paginate(rows.orderBy('reply.id'), query, ['reply.body'], (reply) => reply);
    await hideForeignUsernames(this.db, caller, page.data, 'author');
    return page;
  }

  async reply(
    caller: AuditPrincipal,
    id: number,
    { body }: CreateTicketReplyDto,
  ): Promise<TicketReplyDto> {
    const ticket = await this.lock(caller, id);
    const reply = {
      ticket_id: id,
      author: caller.username,
      body,
      created_at: this.context.now(),
    } as TicketReply;
    const reply_count = ticket.reply_count + 1;
    await this.db.manager.insert(TicketReply, reply);
    await this.db.manager.update(Ticket, id, { reply_count });
    const description = `Replied to ticket "${ticket.subject}": ${body}`;
    await this.audit.updated(ticketDiff, ticket, { ...ticket, reply_count }, { description });
    return reply;
  }

  private async edited(
    caller: AuditPrincipal,
    before: Ticket,
    dto: UpdateTicketDto,
  ): Promise<Ticket> {
    const after = { ...before, ...sentFields(dto) };
    const { subscriber_id, assignee_id } = after;
    if (subscriber_id !== before.subscriber_id) {
      const link = subscriber_id && (await linkSubscriber(this.db, caller, subscriber_id));
      Object.assign(after, link || NO_SUBSCRIBER, {
        reseller_id: link ? null : ticketOwner(before),
      });
    }
    if (assignee_id !== before.assignee_id) {
      after.assignee_username =
        assignee_id === null ? null : await this.assignee(caller, assignee_id);
    }
    return after;
  }

  private async assignee(caller: AuditPrincipal, id: number): Promise<string> {
    const target = { table: 'users', columns: 'username, reseller_id', noun: 'user' };
    const user = await referenced<{ username: string; reseller_id: number | null }>(
      this.db,
      'assignee_id',
      id,
      target,
      ({ reseller_id }) => canSee(caller, reseller_id),
    );
    return user.username;
  }

  private async lock(caller: AuditPrincipal, id: number): Promise<Ticket> {
    const ticket = await lockRow(this.db, this.rows(caller), id, 'ticket');
    await hideForeignNames(this.db, caller, [ticket], ASSIGNEE);
    return ticket;
  }

  private rows(caller: AuditPrincipal): SelectQueryBuilder<Ticket> {
    const rows = this.db.manager
      .createQueryBuilder(Ticket, 'ticket')
      .leftJoin('subscribers', 'subscriber', 'subscriber.id = ticket.subscriber_id');
    return inScope(rows, 'COALESCE(subscriber.reseller_id, ticket.reseller_id)', caller);
  }
}

function present(ticket: Ticket): TicketDto {
  const { reseller_id: _own, subscriber_reseller_id: _followed, ...shown } = ticket;
  return shown;
}
