import type { TablerIcon } from '@tabler/icons-react';
import type { FunctionComponent } from 'react';
import type { ResourceName } from '../../shared/resource/collection';
import type { ResourcePages } from '../../shared/resource/resource-pages';
import type { AccessRule } from '../../shared/session/session';

export type PageLoader = () => Promise<FunctionComponent>;

export interface PageEntry {
  path: string;
  label: string;
  icon: TablerIcon;
  access: AccessRule;
  page: PageLoader;
  /** The pages below it, by the rest of their path. */
  below?: Record<string, PageLoader>;
}

type ResourceLoader = () => Promise<ResourcePages>;

/** A list and its records, for admins. */
export function adminResource(
  path: string,
  label: string,
  icon: TablerIcon,
  load: ResourceLoader,
): PageEntry {
  return {
    path,
    label,
    icon,
    access: 'admin',
    page: async () => (await load()).List,
    below: { $id: async () => (await load()).Record },
  };
}

/** A list and its records, for holders of the resource's view permission. */
export function resource(
  name: ResourceName,
  label: string,
  icon: TablerIcon,
  load: ResourceLoader,
): PageEntry {
  return { ...adminResource(`/${name}`, label, icon, load), access: `${name}.view` };
}
