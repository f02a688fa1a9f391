import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { ListOf } from '@auditrail/http-kit';
import { Access, AuditDatabase, AuditMonitor, Serves } from '@auditrail/nest';
import { ClusterNodeDto } from './cluster.dto';
import { LIST_NODES } from './cluster.sql';

@Controller('cluster')
@Serves('cluster')
@Access('admin')
export class ClusterController {
  constructor(
    private readonly db: AuditDatabase,
    private readonly monitor: AuditMonitor,
  ) {}

  @Get()
  @ApiOperation({ summary: 'The running nodes, then those that ended lately' })
  @ApiOkResponse({ type: ListOf(ClusterNodeDto) })
  async list(): Promise<{ data: ClusterNodeDto[]; meta: { total: number } }> {
    const { sealedBy } = await this.monitor.figures();
    const data = await this.db.rows<ClusterNodeDto>(LIST_NODES, [sealedBy]);
    return { data, meta: { total: data.length } };
  }
}
