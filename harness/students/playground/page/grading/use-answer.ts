import { useEffect, useRef, useState } from 'react';
import type { Answer, Request } from '../../worker/protocol.js';
import type { Grader } from './grader.js';

/** An answer, beside the request that it is to. */
export interface Answered {
  request: Request;
  answer: Answer;
  /** Tells one answer from the next, when the same thing is asked twice. */
  serial: number;
}

export interface Asking {
  last: Answered | undefined;
  isBusy: boolean;
  /** Resolves to nothing if it is stopped, or another request overtakes it. */
  ask(request: Request): Promise<Answer | undefined>;
  stop(): void;
  forget(): void;
}

let serial = 0;

export function useAnswer(grader: Grader): Asking {
  const [last, setLast] = useState<Answered>();
  const [isBusy, setIsBusy] = useState(false);
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const stop = (): void => {
    running.current?.abort();
    setIsBusy(false);
  };
  const forget = (): void => {
    stop();
    setLast(undefined);
  };
  const ask = async (request: Request): Promise<Answer | undefined> => {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setIsBusy(true);
    const answer = await grader.ask(request, signal);
    if (signal.aborted) return undefined;
    setLast({ request, answer, serial: serial++ });
    setIsBusy(false);
    return answer;
  };
  return { last, isBusy, ask, stop, forget };
}
