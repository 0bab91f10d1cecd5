import { ActionIcon, Slider } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';
import { Icon } from '../parts/icon.js';
import { useKeys } from '../parts/keys.js';

const BEAT_MILLISECONDS = 1100;

interface Props {
  at: number;
  total: number;
  goTo(at: number): void;
}

export function Controls({ at, total, goTo }: Props): ReactNode {
  const last = total - 1;
  const [isPlaying, setIsPlaying] = useState(false);
  if (isPlaying && at === last) setIsPlaying(false);
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => goTo(at + 1), BEAT_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isPlaying, at, goTo]);

  const stopAt = (next: number): void => {
    setIsPlaying(false);
    goTo(Math.min(last, Math.max(0, next)));
  };
  const playOrPause = (): void => {
    if (at === last) goTo(0);
    setIsPlaying(!isPlaying);
  };
  useKeys({ ArrowLeft: () => stopAt(at - 1), ArrowRight: () => stopAt(at + 1) });

  // A button that is really disabled would drop the keyboard's focus at either end.
  const stepper = (label: string, next: number, icon: 'left' | 'right'): ReactNode => (
    <ActionIcon
      variant="default"
      size="lg"
      aria-label={label}
      title={`${label} (${icon} arrow key)`}
      aria-disabled={next < 0 || next > last}
      onClick={() => stopAt(next)}
    >
      <Icon name={icon} />
    </ActionIcon>
  );
  return (
    <div className="controls no-print">
      {stepper('Previous step', at - 1, 'left')}
      <ActionIcon size="lg" aria-label={isPlaying ? 'Pause' : 'Play'} onClick={playOrPause}>
        <Icon name={isPlaying ? 'pause' : 'play'} />
      </ActionIcon>
      {stepper('Next step', at + 1, 'right')}
      <Slider
        size="sm"
        thumbSize={16}
        thumbLabel="Step"
        label={null}
        min={1}
        max={total}
        value={at + 1}
        onChange={(step) => stopAt(step - 1)}
      />
      <span className="quiet">
        Step {at + 1} of {total}
      </span>
    </div>
  );
}
