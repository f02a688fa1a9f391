import { Injectable, type OnModuleInit } from '@nestjs/common';
import { UndoHandlers } from '@auditrail/nest';
import { validated } from '../../platform/resources/validated';
import { serviceDiff } from './service.diff';
import { UpdateServiceDto } from './services.dto';
import { ServicesService } from './services.service';

@Injectable()
export class ServicesUndo implements OnModuleInit {
  constructor(
    private readonly handlers: UndoHandlers,
    private readonly services: ServicesService,
  ) {}

  onModuleInit(): void {
    this.handlers.register({
      diff: serviceDiff,
      lock: async (caller, id) => ({
        record: await this.services.lock(caller, Number(id)),
        deleted: false,
      }),
      update: {
        needs: 'services.edit',
        apply: async (caller, { id }, values) =>
          this.services.update(caller, id, await validated(UpdateServiceDto, values)),
      },
    });
  }
}
