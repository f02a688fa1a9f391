import { Injectable } from '@nestjs/common';
import type { SelectQueryBuilder } from 'typeorm';
import { AuditContext, AuditDatabase, type AuditPrincipal, AuditRecorder } from '@auditrail/nest';
import { type Page, paginate } from '../../platform/resources/paging';
import { findRow, inScope, lockRow, matching, sentFields } from '../../platform/resources/rows';
import { ResellerTree } from '../reseller-tree/reseller-tree';
import { linkSubscriber } from '../subscribers/subscriber-references';
import { invoiceDiff } from './invoice.diff';
import { Invoice, INVOICE_NUMBER_SQL, invoiceNumber } from './invoice.entity';
import type { CreateInvoiceDto, InvoiceDto, InvoiceQuery, UpdateInvoiceDto } from './invoices.dto';

@Injectable()
export class InvoicesService {
  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly context: AuditContext,
    private readonly tree: ResellerTree,
  ) {}

  list(caller: AuditPrincipal, query: InvoiceQuery): Promise<Page<InvoiceDto>> {
    const { status, subscriber_id } = query;
    const rows = matching(this.rows(caller), { status, subscriber_id });
    const searched = [INVOICE_NUMBER_SQL, 'subscriber.username', 'subscriber.full_name'];
    return paginate(rows.orderBy('invoice.id', 'DESC'), query, searched, present);
  }

  async get(caller: AuditPrincipal, id: number): Promise<InvoiceDto> {
    return present(await findRow(this.rows(caller), id, 'invoice'));
  }

  async create(caller: AuditPrincipal, dto: CreateInvoiceDto): Promise<InvoiceDto> {
    const invoice = {
      due_date: null,
      status: 'unpaid',
      ...sentFields(dto),
      ...(await linkSubscriber(this.db, caller, dto.subscriber_id)),
      created_at: this.context.now(),
    } as Invoice;
    await this.db.manager.insert(Invoice, invoice);
    const description = `Created invoice "${invoiceNumber(invoice)}" for subscriber "${invoice.subscriber_username}"`;
    await this.audit.created(invoiceDiff, invoice, { description });
    return present(invoice);
  }

  async update(caller: AuditPrincipal, id: number, dto: UpdateInvoiceDto): Promise<InvoiceDto> {
    const before = await lockRow(this.db, this.rows(caller), id, 'invoice');
    const after = { ...before, ...sentFields(dto) };
    if (after.subscriber_id !== before.subscriber_id) {
      Object.assign(after, await linkSubscriber(this.db, caller, after.subscriber_id));
    }
    const owners = [before.subscriber_reseller_id, after.subscriber_reseller_id];
    const entityScope = await this.tree.lowestCommon(owners);
    if (await this.audit.updated(invoiceDiff, before, after, { entityScope })) {
      await this.db.manager.update(Invoice, id, sentFields(dto));
    }
    return present(after);
  }

  async delete(caller: AuditPrincipal, id: number): Promise<void> {
    const invoice = await lockRow(this.db, this.rows(caller), id, 'invoice');
    await this.db.manager.delete(Invoice, id);
    await this.audit.deleted(invoiceDiff, invoice);
  }

  private rows(caller: AuditPrincipal): SelectQueryBuilder<Invoice> {
    const rows = this.db.manager
      .createQueryBuilder(Invoice, 'invoice')
      .innerJoin('subscribers', 'subscriber', 'subscriber.id = invoice.subscriber_id');
    return inScope(rows, 'subscriber.reseller_id', caller);
  }
}

function present(invoice: Invoice): InvoiceDto {
  const { subscriber_reseller_id: _owner, ...shown } = invoice;
  return { ...shown, number: invoiceNumber(invoice) };
}
