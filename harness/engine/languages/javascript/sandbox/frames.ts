import type { Frame } from '../../../trace.js';
import { GUEST_FILE, SOLUTION_FILE } from '../probe/protocol.js';
import type { Script } from '../script.js';

/** The name of each of the host's functions. */
export const HOST_FUNCTION = 'probemark';

const FRAME = /^\s+at (?:(.*) \()?(native|[\w.-]+:\d+(?::\d+)?)\)?$/;

/** A QuickJS stack, without the harness's own frames. */
export function framesOf(stack: string, program: Script): Frame[] {
  const frames = stack.split('\n').flatMap((text): Frame[] => {
    const [, name = '', position = ''] = FRAME.exec(text) ?? [];
    const [file, line, column = 1] = position.split(':');
    if (file === 'native' && name === HOST_FUNCTION) return [];
    // The harness stands in for this built-in, which QuickJS lacks.
    if (file === 'native' || (file === GUEST_FILE && name === 'structuredClone')) return [{ name }];
    const place =
      file === SOLUTION_FILE ? program.origin.placeOf(Number(line), Number(column)) : {};
    return place.line === undefined ? [] : [{ name, ...place }];
  });
  return frames.slice(0, frames.findLastIndex(({ line }) => line !== undefined) + 1);
}
