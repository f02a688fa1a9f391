import { Module } from '@nestjs/common';
import { RevertController } from './revert.controller';
import { Reverter } from './reverter';
import { SingleReverter } from './single-reverter';
import { UndoHandlers, UndoRegistry } from './undo-handlers';

@Module({
  controllers: [RevertController],
  providers: [
    UndoRegistry,
    { provide: UndoHandlers, useExisting: UndoRegistry },
    Reverter,
    SingleReverter,
  ],
  exports: [UndoHandlers, UndoRegistry, Reverter],
})
export class RevertingModule {}
