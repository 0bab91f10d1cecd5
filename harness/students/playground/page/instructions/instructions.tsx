import { memo, type ReactNode } from 'react';
import { Panel } from '../../../../report/page/parts/panel.js';
import { Markdown } from './markdown.js';

export const Instructions = memo(
  ({ markdown }: { markdown: string }): ReactNode => (
    <Panel title="Instructions" className="instructions">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <article className="prose" tabIndex={0} aria-label="Text of the instructions">
        <Markdown text={markdown} />
      </article>
    </Panel>
  ),
);
