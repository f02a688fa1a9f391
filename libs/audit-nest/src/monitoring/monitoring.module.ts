import { Module } from '@nestjs/common';
import { DeliveringModule } from '../delivering/delivering.module';
import { SealingModule } from '../sealing/sealing.module';
import { AuditMonitor } from './audit-monitor';
import { Monitor } from './monitor';

@Module({
  imports: [DeliveringModule, SealingModule],
  providers: [{ provide: AuditMonitor, useClass: Monitor }],
  exports: [AuditMonitor],
})
export class MonitoringModule {}
