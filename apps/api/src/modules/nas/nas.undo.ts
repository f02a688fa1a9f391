import { Injectable, type OnModuleInit } from '@nestjs/common';
import { UndoHandlers } from '@auditrail/nest';
import { validated } from '../../platform/resources/validated';
import { nasDeviceDiff } from './nas-device.diff';
import { UpdateNasDto } from './nas.dto';
import { NasService } from './nas.service';

@Injectable()
export class NasUndo implements OnModuleInit {
  constructor(
    private readonly handlers: UndoHandlers,
    private readonly nas: NasService,
  ) {}

  onModuleInit(): void {
    this.handlers.register({
      diff: nasDeviceDiff,
      lock: async (caller, id) => ({
        record: await this.nas.lock(caller, Number(id)),
        deleted: false,
      }),
      update: {
        needs: 'nas.edit',
        apply: async (caller, { id }, values) =>
          this.nas.update(caller, id, await validated(UpdateNasDto, values)),
      },
    });
  }
}
