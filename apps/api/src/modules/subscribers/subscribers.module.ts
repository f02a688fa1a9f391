import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { PanelDate } from './expiry';
import { SubscriberRows } from './subscriber-rows';
import { Subscriber } from './subscriber.entity';
import { SubscribersController } from './subscribers.controller';
import { SubscribersService } from './subscribers.service';
import { SubscribersUndo } from './subscribers.undo';

@Module({
  imports: [TypeOrmModule.forFeature([Subscriber])],
  controllers: [SubscribersController],
  providers: [SubscribersService, SubscriberRows, PanelDate, SubscribersUndo],
  exports: [SubscriberRows, PanelDate],
})
export class SubscribersModule {}
