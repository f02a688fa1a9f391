import { Controller, Get, Header } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import { Registry } from 'prom-client';
import { Problem } from '@auditrail/http-kit';
import { Access, type AuditPrincipal, Caller, Serves } from '@auditrail/nest';
import { Metrics } from './metrics';

@Controller('metrics')
@Serves('cluster')
@Access('metrics.view')
export class MetricsController {
  constructor(private readonly metrics: Metrics) {}

  @Get()
  @Header('Content-Type', Registry.PROMETHEUS_CONTENT_TYPE)
  @ApiOperation({ summary: "This node's metrics, for Prometheus" })
  @ApiProduces('text/plain')
  @ApiOkResponse({ type: String })
  read(@Caller() caller: AuditPrincipal): Promise<string> {
    if (caller.visibleScopes !== 'all') {
      throw new Problem(403, "Metrics count everyone's entries, so they are not for resellers.");
    }
    return this.metrics.text();
  }
}
