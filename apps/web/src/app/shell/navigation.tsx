import { Box } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useSession } from '../../shared/session/session';
import { NAVIGATION } from '../pages/pages';
import classes from './shell.module.css';

export function Navigation(): ReactNode {
  const { can } = useSession();
  const groups = NAVIGATION.map(({ title, pages }) => ({
    title,
    pages: pages.filter(({ access }) => can(access)),
  })).filter(({ pages }) => pages.length > 0);

  return (
    <Box component="nav" aria-label="Main" px={10} pb="md">
      {groups.map(({ title, pages }) => (
        <div key={title} role="group" aria-label={title}>
          <div className={classes.groupTitle} aria-hidden>
            {title}
          </div>
          {pages.map(({ path, label, icon: Icon }) => (
            <Link key={path} to={path} className={classes.link}>
              <Icon size={18} stroke={1.7} aria-hidden />
              {label}
            </Link>
          ))}
        </div>
      ))}
    </Box>
  );
}
