import { MantineProvider, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Results } from '../results/result.js';

export function App({ results }: { results: Results }): ReactNode {
  const body = results.submissions.map(({ name, status, findings }) => [
    name,
    status,
    findings[0]?.message,
  ]);
  return (
    <MantineProvider withCssVariables={false} withGlobalClasses={false}>
      <Table data={{ head: ['Name', 'Status', 'Finding'], body }} />
    </MantineProvider>
  );
}
