import { Module } from '@nestjs/common';
import { Checkpoints } from './checkpoints';
import { IntegrityAlerts } from './integrity-alerts';
import { LogState } from './log-state';
import { Sealer } from './sealer';

const PROVIDERS = [Checkpoints, IntegrityAlerts, LogState, Sealer];

@Module({ providers: PROVIDERS, exports: PROVIDERS })
export class SealingModule {}
