import { Injectable, type OnModuleInit } from '@nestjs/common';
import { UndoHandlers } from '@auditrail/nest';
import { validated } from '../../platform/resources/validated';
import { SubscriberRows } from './subscriber-rows';
import { subscriberDiff } from './subscriber.diff';
import { UpdateSubscriberDto } from './subscribers.dto';
import { SubscribersService } from './subscribers.service';

@Injectable()
export class SubscribersUndo implements OnModuleInit {
  constructor(
    private readonly handlers: UndoHandlers,
    private readonly subscribers: SubscribersService,
    private readonly rows: SubscriberRows,
  ) {}

  onModuleInit(): void {
    this.handlers.register({
      diff: subscriberDiff,
      lock: async (caller, id) => {
        const record = await this.rows.find(caller, Number(id), { lock: true });
        return { record, deleted: record.deleted_at !== null };
      },
      update: {
        needs: 'subscribers.edit',
        apply: async (caller, { id }, values) =>
          this.subscribers.update(caller, id, await validated(UpdateSubscriberDto, values)),
      },
      restore: {
        needs: 'subscribers.restore',
        apply: (caller, { id }) => this.subscribers.restore(caller, id),
      },
    });
  }
}
