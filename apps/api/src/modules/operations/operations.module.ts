import { Module } from '@nestjs/common';
import { ClusterController } from './cluster/cluster.controller';
import { NodeHeartbeat } from './cluster/node-heartbeat';
import { HealthController } from './health/health.controller';
import { Metrics } from './metrics/metrics';
import { MetricsController } from './metrics/metrics.controller';

@Module({
  controllers: [ClusterController, HealthController, MetricsController],
  providers: [NodeHeartbeat, Metrics],
})
export class OperationsModule {}
