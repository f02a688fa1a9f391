import { canonicalJson, EMPTY_TEXT, hide, looksSecret, MASK } from '@auditrail/core/internal';
import { maskSecrets, maskText, sameValue, secretMembers } from '@auditrail/core/internal';
import type { Change, CopyMasker, JsonValue } from '@auditrail/core/internal';
import type { ExternalEvent } from './external-event';
import { textOf } from './read-changes';

const SECRET_CHANGED = ' [secret changed]';

interface Side {
  value: JsonValue;
  text: string;
  /** The secrets that were taken out. */
  hidden: string[];
}

export interface MaskedChange {
  sent: Change;
  isSecret: boolean;
  sides: [old: Side, next: Side];
}

/** Masks what is secret by its name or its form, and keeps track of what that was. */
export function maskChanges({ changes, entity_type, entity_name }: ExternalEvent): MaskedChange[] {
  // A row's `value` is secret if its `attribute` says so, or the name of the record does.
  const isSecretField = secretMembers([
    ['type', entity_type],
    ['name', entity_name],
    ...changes.flatMap(({ field, old, new: value }) => [
      [field, old] as const,
      [field, value] as const,
    ]),
  ]);
  return changes.map((sent) => {
    const isSecret =
      isSecretField(sent.field) || (sent.label !== sent.field && looksSecret(sent.label));
    const old = maskSide(sent.old, sent.old_text, isSecret);
    return { sent, isSecret, sides: [old, maskSide(sent.new, sent.new_text, isSecret)] };
  });
}

function maskSide(sent: JsonValue, sentText: string, isSecret: boolean): Side {
  const hidden: string[] = [];
  const value = isSecret ? hide(sent, hidden) : maskSecrets(sent, hidden);
  if (sentText === textOf(sent)) return { value, text: textOf(value), hidden };
  if (isSecret && sentText !== EMPTY_TEXT) {
    if (typeof sent === 'boolean') return { value, text: textOf(value), hidden };
    hide(sentText, hidden);
    return { value, text: MASK, hidden };
  }
  // The sender's text would give away what was masked.
  return { value, text: hidden.length > 0 ? textOf(value) : maskText(sentText, hidden), hidden };
}

/** The change as it is logged, or none if it only spells the same value another way. */
export function finishChange(
  { sent, isSecret, sides }: MaskedChange,
  maskCopies: CopyMasker,
): Change[] {
  const [old, next] = sides.map(({ value, text, hidden }) => ({
    value: maskCopies(value, hidden),
    text: maskCopies(text, hidden),
    hidden,
  })) as [Side, Side];
  const secretChanged = JSON.stringify(old.hidden) !== JSON.stringify(next.hidden);
  if (!isSecret && !secretChanged && isRespelling(sent)) return [];
  // Different values with the same text, such as 1 and "1" or null and "", are shown as JSON.
  if (
    old.text === next.text &&
    old.text === textOf(old.value) &&
    next.text === textOf(next.value) &&
    old.value !== next.value
  ) {
    for (const side of [old, next]) if (side.value !== null) side.text = JSON.stringify(side.value);
  }
  if (!isSecret && secretChanged && old.hidden.length > 0 && next.hidden.length > 0) {
    next.text += SECRET_CHANGED;
  }
  const [field, label] = [maskText(sent.field), maskText(sent.label)];
  return [
    { field, label, old: old.value, new: next.value, old_text: old.text, new_text: next.text },
  ];
}

/**
 * Whether old and new differ only in Unicode form or line ends. Two exactly equal values don't
 * count, since the sender may have masked both.
 */
function isRespelling({ old, new: value, old_text, new_text }: Change): boolean {
  if (!sameValue(old, value)) return false;
  if (canonicalJson(old) !== canonicalJson(value)) return true;
  return old_text !== new_text && sameValue(old_text, new_text);
}
