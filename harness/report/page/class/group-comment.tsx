import { type ReactNode, useEffect, useRef } from 'react';
import { count } from '../../../engine/text/words.js';
import type { CauseGroup } from '../../causes.js';
import { commentOf } from '../../feedback/group-comment.js';
import { CopyButton } from '../parts/copy.js';
import { MarkdownSource } from '../parts/markdown-source.js';
import type { Entry } from '../roster.js';

export function GroupComment({ group }: { group: CauseGroup<Entry> }): ReactNode {
  const comment = commentOf(group);
  const box = useRef<HTMLDivElement>(null);
  // The cause was chosen in a list that may be a screen or more away.
  useEffect(() => {
    if (group.key) box.current?.scrollIntoView({ block: 'nearest' });
  }, [group.key]);
  return (
    <div className="group-comment" ref={box}>
      <div className="spread">
        <h3>One comment for {count(group.members.length, 'submission')}</h3>
        <CopyButton look="default" subject={group.key} label="Copy comment" text={() => comment} />
      </div>
      <MarkdownSource text={comment} />
    </div>
  );
}
