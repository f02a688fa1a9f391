import { copyMasker, maskParams, maskText } from '@auditrail/core/internal';
import type { ExternalEvent } from './external-event';
import { finishChange, maskChanges } from './mask-changes';

/** An event without its secrets, in whichever of its texts they stand. */
export function maskEvent(event: ExternalEvent): ExternalEvent {
  const { request, impersonator } = event;
  const changes = maskChanges(event);
  const secrets = changes.flatMap(({ sides }) => sides.flatMap(({ hidden }) => hidden));
  const params = request ? maskParams(request.params, secrets) : {};
  const maskCopies = copyMasker(secrets);
  const maskName = <T extends string | null>(name: T): T => (name && maskText(name)) as T;
  const mask = <T extends string | null>(text: T): T => maskCopies(maskName(text));
  return {
    ...event,
    // These four are not searched for copies of a secret: a password that equals a user's name
    // would otherwise hide who acted.
    username: maskName(event.username),
    user_type: maskName(event.user_type),
    impersonator: impersonator && { ...impersonator, username: maskName(impersonator.username) },
    entity_id: maskName(event.entity_id),
    entity_name: mask(event.entity_name),
    description: mask(event.description),
    changes: changes.flatMap((change) => finishChange(change, maskCopies)),
    reason: mask(event.reason),
    user_agent: mask(event.user_agent),
    request: request && {
      id: maskName(request.id),
      method: maskName(request.method),
      path: mask(request.path),
      params: maskCopies(params),
    },
  };
}
