import { Anchor, Box, Burger, Drawer, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Outlet, useRouter } from '@tanstack/react-router';
import { type ReactNode, useEffect } from 'react';
import { AlertsBell, IntegrityBanner } from '@auditrail/react/internal';
import { useSession } from '../../shared/session/session';
import { Logo } from '../../shared/ui/logo';
import { ToastArea } from '../../shared/ui/notify';
import { AccountMenu } from './account-menu';
import { AuditHost } from './audit-host';
import { ImpersonationBanner } from './impersonation-banner';
import { Navigation } from './navigation';
import { ThemeSwitch } from './theme-switch';
import classes from './shell.module.css';

export function Shell(): ReactNode {
  const { user, isAdmin } = useSession();
  const [menuOpen, menu] = useDisclosure();
  const router = useRouter();
  const closeMenu = menu.close;
  useEffect(() => router.subscribe('onBeforeNavigate', closeMenu), [router, closeMenu]);

  return (
    <AuditHost>
      <div className={classes.shell}>
        <Box component="aside" aria-label="Sidebar" className={classes.sidebar} visibleFrom="md">
          <Anchor href="#content" className={classes.skip} p="sm">
            Skip to the content
          </Anchor>
          <div className={classes.brand}>
            <Logo />
          </div>
          <Navigation />
        </Box>
        <Drawer
          opened={menuOpen}
          onClose={menu.close}
          size={272}
          title={<Logo />}
          styles={{ body: { padding: 0 } }}
        >
          <Navigation />
        </Drawer>
        <div className={classes.column}>
          <header>
            <ImpersonationBanner />
            <div className={classes.bar}>
              <Burger hiddenFrom="md" size="sm" aria-label="Open the menu" onClick={menu.open} />
              <Box hiddenFrom="md">
                <Logo size={24} />
              </Box>
              <Text visibleFrom="md" size="xs" c="dimmed">
                Times are in {user.timezone}
              </Text>
              <Box flex={1} />
              {isAdmin && <AlertsBell />}
              <ThemeSwitch />
              <AccountMenu />
            </div>
            {isAdmin && <IntegrityBanner />}
          </header>
          <main id="content" tabIndex={-1} className={classes.main}>
            <Outlet />
          </main>
        </div>
      </div>
      <ToastArea />
    </AuditHost>
  );
}
