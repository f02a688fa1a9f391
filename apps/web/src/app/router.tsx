import {
  type AnyRoute,
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
} from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { parseSearch, stringifySearch } from '../shared/search-params';
import type { AccessRule } from '../shared/session/session';
import { Loading } from '../shared/ui/notice';
import { Crashed, FirstPage, Guarded, NotFound } from './fallbacks';
import type { PageLoader } from './pages/page-entry';
import { PAGES } from './pages/pages';
import { SessionGate } from './session-gate';

const root = createRootRoute({ component: SessionGate, notFoundComponent: NotFound });

function lazyRoute(path: string, title: string, access: AccessRule, load: PageLoader): AnyRoute {
  const Page = lazyRouteComponent(async () => ({ default: await load() }));
  const component = (): ReactNode => (
    <Guarded title={title} access={access}>
      <Page />
    </Guarded>
  );
  return createRoute({
    getParentRoute: () => root,
    path,
    component: Object.assign(component, { preload: Page.preload }),
    remountDeps: ({ params }) => params,
  });
}

export const router = createRouter({
  routeTree: root.addChildren([
    ...['/', '/login'].map((path) =>
      createRoute({ getParentRoute: () => root, path, component: FirstPage }),
    ),
    lazyRoute(
      '/account',
      'Your account',
      'signed-in',
      async () => (await import('../features/account/account-page')).AccountPage,
    ),
    ...PAGES.flatMap(({ path, label, access, page, below = {} }) => [
      lazyRoute(path, label, access, page),
      ...Object.entries(below).map(([rest, load]) =>
        lazyRoute(`${path}/${rest}`, label, access, load),
      ),
    ]),
  ]),
  parseSearch,
  stringifySearch,
  defaultPreload: 'intent',
  defaultPendingComponent: Loading,
  defaultErrorComponent: Crashed,
  scrollToTopSelectors: ['main'],
});
