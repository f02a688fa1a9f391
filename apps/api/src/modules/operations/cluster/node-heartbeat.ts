import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { AuditDatabase, AuditMonitor, AuditRecorder, BackgroundJobs } from '@auditrail/nest';
import { VERSION } from '../../../platform/version';
import type { ClusterNode } from './cluster.dto';
import { ADD_NODE, BEAT, FORGET_ENDED, LOCK_NODE, MARK_LOST } from './cluster.sql';
import { nodeDiff } from './node.diff';

const HEARTBEAT_MS = 3_000;

/** This server's row among the nodes. Every change of a node's status is an entry. */
@Injectable()
export class NodeHeartbeat implements OnModuleInit, OnModuleDestroy {
  private id?: number;
  private address = '';

  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly jobs: BackgroundJobs,
    private readonly monitor: AuditMonitor,
  ) {}

  onModuleInit(): void {
    this.jobs.every('The heartbeat', HEARTBEAT_MS, () => this.beat());
  }

  /** For a server that listens. Commands never join. */
  async join(address: string): Promise<void> {
    this.address = address;
    // Under a lock, so that the role's time limits can't fail a start.
    this.id = await this.db.withLock('joining', async () => {
      await this.db.rows(FORGET_ENDED);
      const values = [this.monitor.nodeName, address, VERSION];
      const [node] = (await this.db.rows(ADD_NODE, values)) as [ClusterNode];
      const description = `Started node "${node.name}" at ${address}, version ${VERSION}`;
      await this.audit.created(nodeDiff, node, { description });
      return node.id;
    });
  }

  /** Says that this node is alive, and records the others that have fallen silent. */
  async beat(): Promise<void> {
    const { id } = this;
    if (id === undefined) return;
    await this.db.transaction(async () => {
      const before = await this.lock(id);
      // It was taken for lost, and then forgotten.
      if (!before) return this.join(this.address);
      // Stopping may have overtaken this heartbeat.
      if (before.status === 'stopped') return;
      await this.report(before, 'running', `Node "${before.name}" is back`);
      for (const node of await this.db.rows<ClusterNode>(MARK_LOST, [id])) {
        const description = `Lost node "${node.name}", last seen at ${node.seen_at.toISOString()}`;
        await this.audit.updated(nodeDiff, { ...node, status: 'running' }, node, { description });
      }
    });
  }

  /** This hook runs before the last sealing, which so takes in the entry. */
  async onModuleDestroy(): Promise<void> {
    const { id } = this;
    if (id === undefined) return;
    try {
      await this.db.transaction(async () => {
        const before = await this.lock(id);
        if (before) await this.report(before, 'stopped', `Stopped node "${before.name}"`);
      });
    } catch (error) {
      new Logger('Cluster').warn(`The stop could not be recorded: ${String(error)}`);
    }
  }

  private async lock(id: number): Promise<ClusterNode | undefined> {
    return (await this.db.rows<ClusterNode>(LOCK_NODE, [id]))[0];
  }

  /** `description` is for the entry, if the status is a new one. */
  private async report(
    before: ClusterNode,
    status: ClusterNode['status'],
    description: string,
  ): Promise<void> {
    await this.db.rows(BEAT, [before.id, status]);
    await this.audit.updated(nodeDiff, before, { ...before, status }, { description });
  }
}
