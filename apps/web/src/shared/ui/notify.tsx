import { lazy, type ReactNode, Suspense, useSyncExternalStore } from 'react';

// The toast code is fetched for the first toast, which keeps it out of a page's first load.
const loadToasts = (): Promise<typeof import('./toasts')> => import('./toasts');
const Toasts = lazy(loadToasts);
let needed = false;
let onNeeded: (() => void) | undefined;

function show(message: string, failed: boolean): void {
  needed = true;
  onNeeded?.();
  void loadToasts().then(({ showToast }) => showToast(message, failed));
}

/** Confirms that something was done. */
export function notify(message: string): void {
  show(message, false);
}

/** For an action that has no form to show its error in. */
export function notifyFailure(error: Error): void {
  show(error.message, true);
}

function subscribe(listener: () => void): () => void {
  onNeeded = listener;
  return () => (onNeeded = undefined);
}

export function ToastArea(): ReactNode {
  return <Suspense>{useSyncExternalStore(subscribe, () => needed) && <Toasts />}</Suspense>;
}
