import type { Event, Glimpse } from './events.js';

/** One call of one of the solution's functions. */
export interface Call {
  site: number;
  caller?: Call;
  args: Glimpse[];
  self?: number;
  /** The function, or the object whose method this is. Absent when a built-in made the call. */
  callee?: Glimpse;
  /** The call that had already ended, leaving this function or its object behind. */
  leftBy?: Call;
  /** The call further out that was given this function as an argument. */
  passedTo?: Call;
  /** The most calls of any one function that were on the stack with this one. */
  nesting: number;
  /** How many steps had been made when it began, and when it ended. */
  began: number;
  ended?: number;
  /** How many loop passes the search had begun before it. */
  turns: number;
  returned?: Glimpse;
  yields: { value: Glimpse; steps: number }[];
  /** `probed` is the index of the latest step. */
  stores: { into: 'field' | 'closure'; value: Glimpse; probed: number }[];
}

/** The first comparison of one element with the target. */
interface Step {
  index: number;
  call?: Call;
}

/** How one search ran. */
export interface CallHistory {
  calls: Call[];
  steps: Step[];
  /** The length of each array that was indexed, in order. */
  lengths: number[];
  turns: number;
}

export function historyOf(events: Event[]): CallHistory {
  const history: CallHistory = { calls: [], steps: [], lengths: [], turns: 0 };
  const numbered = new Map<number, Call>();
  const returnedBy = new Map<number | undefined, Call>();
  const stack: Call[] = [];
  /** A call's arguments are worked out after its callee, and may make calls of their own. */
  const invoked = new Map<Call | undefined, Glimpse[]>();

  const leave = (call: Call): void => {
    if (stack.includes(call)) stack.splice(stack.indexOf(call), 1);
  };
  const enter = ({ site, maker, self, args }: Extract<Event, { kind: 'enter' }>): Call => {
    const caller = stack.at(-1);
    const pending = invoked.get(caller) ?? [];
    const callee = pending.pop();
    const given = ({ id, functions }: Glimpse): boolean =>
      callee !== undefined &&
      callee.functions.length > 0 &&
      (id === callee.id || functions.includes(callee.id as number));
    const hasEnded = (call: Call | undefined): boolean => call?.ended !== undefined;
    return {
      site,
      caller,
      args,
      self,
      callee,
      leftBy: [returnedBy.get(self ?? callee?.id), numbered.get(maker)].find(hasEnded),
      passedTo: stack.findLast((outer) => outer.args.some(given)),
      nesting: Math.max(caller?.nesting ?? 0, 1 + stack.filter((o) => o.site === site).length),
      began: history.steps.length,
      turns: history.turns,
      yields: [],
      stores: [],
    };
  };

  for (const event of events) {
    const top = stack.at(-1);
    if (event.kind === 'turn') history.turns++;
    else if (event.kind === 'index') history.lengths.push(event.length);
    else if (event.kind === 'step') history.steps.push({ index: event.index, call: top });
    else if (event.kind === 'invoke')
      invoked.set(top, [...(invoked.get(top) ?? []).slice(-3), event.callee]);
    else if (event.kind === 'enter') {
      const call = enter(event);
      numbered.set(event.call, call);
      history.calls.push(call);
      stack.push(call);
    } else {
      const call = numbered.get(event.call);
      if (!call) continue;
      if (event.kind === 'store')
        call.stores.push({ ...event, probed: history.steps.at(-1)?.index ?? -1 });
      else if (event.kind === 'resume') stack.push(call);
      else if (event.kind === 'exit') {
        call.ended = history.steps.length;
        leave(call);
      } else if (event.kind === 'yield') {
        call.yields.push({ value: event.value, steps: history.steps.length });
        leave(call);
      } else {
        const { id, functions } = event.value;
        call.returned = event.value;
        for (const each of id === undefined ? [] : [id, ...functions]) returnedBy.set(each, call);
      }
    }
  }
  return history;
}

/** A call, its caller, and so on outward. */
export function stackOf(innermost: Call | undefined): Call[] {
  const stack: Call[] = [];
  for (let call = innermost; call; call = call.caller) stack.push(call);
  return stack;
}
