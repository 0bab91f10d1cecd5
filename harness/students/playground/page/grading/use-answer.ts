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
  /** Resolves to nothing if it is stopped, overtaken, or under way already. */
  ask(request: Request): Promise<Answer | undefined>;
  stop(): void;
  forget(): void;
}

let serial = 0;

export function useAnswer(grader: Grader): Asking {
  const [last, setLast] = useState<Answered>();
  const [isBusy, setIsBusy] = useState(false);
  const running = useRef<{ asked: string; controller: AbortController }>(undefined);
  useEffect(() => () => running.current?.controller.abort(), []);

  const stop = (): void => {
    running.current?.controller.abort();
    running.current = undefined;
    setIsBusy(false);
  };
  const forget = (): void => {
    stop();
    setLast(undefined);
  };
  const ask = async (request: Request): Promise<Answer | undefined> => {
    // An impatient second press would only throw a warm worker away.
    const asked = JSON.stringify([request.source, request.input, request.asWritten]);
    if (asked === running.current?.asked) return undefined;
    stop();
    running.current = { asked, controller: new AbortController() };
    const { signal } = running.current.controller;
    setIsBusy(true);
    const answer = await grader.ask(request, signal);
    if (signal.aborted) return undefined;
    running.current = undefined;
    setLast({ request, answer, serial: serial++ });
    setIsBusy(false);
    return answer;
  };
  return { last, isBusy, ask, stop, forget };
}
