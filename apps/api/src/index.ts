// What the benchmark builds on.
export { AppModule } from './app/app.module';
export { withApp, withDatabase } from './cli/data-access';
export { withProgress } from './cli/progress';
export { closeApp, createApp } from './app/create-app';
export { hashPassword } from './modules/secrets/passwords';
export { PanelDate } from './modules/subscribers/expiry';
export { SubscriberRows } from './modules/subscribers/subscriber-rows';
export { SubscriberDto, UpdateSubscriberDto } from './modules/subscribers/subscribers.dto';
export { SubscribersService } from './modules/subscribers/subscribers.service';
export { readSettings } from './platform/config/settings';
