import { MantineProvider } from '@mantine/core';
import { useColorScheme } from '@mantine/hooks';
import type { ReactNode } from 'react';

/** The stylesheet holds the theme: the page's policy forbids styles that a script injects. */
export function Theme({ children }: { children: ReactNode }): ReactNode {
  const scheme = useColorScheme(undefined, { getInitialValueInEffect: false });
  return (
    <MantineProvider forceColorScheme={scheme} withCssVariables={false} withGlobalClasses={false}>
      {children}
    </MantineProvider>
  );
}
