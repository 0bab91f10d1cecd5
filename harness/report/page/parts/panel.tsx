import { Paper } from '@mantine/core';
import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  className: string;
  /** Shown across from the title. */
  aside?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, className, aside, children }: Props): ReactNode {
  const id = useId();
  return (
    <Paper component="section" className={`panel ${className}`} aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      {children}
    </Paper>
  );
}
