import type { Host } from '../../host.js';
import type { Place, SourceFile } from '../../results/result.js';
import type { Contract } from '../../spec/definition.js';
import { type Allowance, allowanceFor } from '../allowance.js';
import type { Functions } from '../functions.js';
import type { Program } from '../language.js';
import { Sandbox } from '../sandbox.js';
import type { Site } from '../site.js';
import type { Syntax } from '../syntax.js';
import { OBSERVER } from './instrument/hooks.js';
import { TOOLS, WATCHED, WITH_TOOLS } from './probe/protocol.js';
import { QuickJSInstance } from './sandbox/instance.js';
import { acquireEngine, type Engine } from './sandbox/quickjs.js';

/** Where a script came from. Rewriting its code leaves all of this true. */
export interface Origin {
  host: Host;
  entry: string;
  /** The source map of the code, whose sources are named as in `SourceFile`. */
  sourceMap(): { sources: (string | null)[]; names?: string[] };
  /** The student's line behind a position in the code. */
  placeOf(line: number, column: number): Place;
}

/** A solution as one script. */
export class Script implements Program {
  private watched: Promise<{ program: Program; sites: Site[] }> | undefined;

  constructor(
    /** Evaluates to a function of `module` and `exports`. */
    readonly code: string,
    readonly origin: Origin,
    readonly edited: (changed: SourceFile[]) => Promise<Script | undefined>,
  ) {}

  /** esbuild renames a variable that hides another, as `array2` for `array`. */
  nameAsWritten(name: string): string {
    const stem = name.replace(/[2-9]$/, '');
    return stem !== name && this.origin.sourceMap().names?.includes(stem) ? stem : name;
  }

  /** For the features that only JavaScript has. */
  static of(program: Program): Script {
    if (program instanceof Script) return program;
    throw new Error('this needs a solution in JavaScript or TypeScript');
  }

  /** `started` is an engine that was made ready while the script compiled. */
  open(
    contract: Contract,
    seed: number,
    allowance: Allowance = allowanceFor(contract),
    started?: Engine,
  ): Sandbox {
    const { host } = this.origin;
    const spare = started ? [started] : [];
    return new Sandbox(host, allowance, async () => {
      const engine = spare.pop() ?? (await acquireEngine(host));
      return new QuickJSInstance(engine, this, contract, seed);
    });
  }

  instrumented(): Promise<{ program: Program; sites: Site[] }> {
    this.watched ??= import('./instrument/instrument.js').then(({ instrument }) => {
      const { code, sites } = instrument(this, WATCHED);
      return { program: this.withCode(code).withTools(`${OBSERVER} = ${TOOLS}.observer`), sites };
    });
    return this.watched;
  }

  async syntax(sources: SourceFile[]): Promise<Syntax | undefined> {
    return (await import('./syntax/syntax-of.js')).syntaxOf(sources);
  }

  async functions(contract: Contract): Promise<Functions | undefined> {
    return (await import('./functions/candidates.js')).functionsIn(this, contract);
  }

  /** Other code with the same lines, which an edit of the sources discards. */
  withCode(code: string): Script {
    return new Script(code, this.origin, this.edited);
  }

  /** The same lines, inside `declarations` that may use the guest's `TOOLS`. */
  withTools(declarations: string): Script {
    return this.withCode(
      `(function ${WITH_TOOLS}(${TOOLS}) { const ${declarations}; return ${this.code}\n})`,
    );
  }

  /** Other code, now and after any edit. `rewrite` must move nothing that is mapped. */
  rewritten(rewrite: (code: string) => string): Script {
    return new Script(rewrite(this.code), this.origin, async (changed) =>
      (await this.edited(changed))?.rewritten(rewrite),
    );
  }

  /**
   * Other exports. `exports` is an expression over `exported`, the script's own. The source map
   * holds as long as `preamble` has no line break.
   */
  wrapped(preamble: string, exports: string): Script {
    return this.rewritten(
      (code) =>
        `(function (outer) {${preamble} const inner = {exports: {}}; (${code}).call(inner.exports, inner, inner.exports); const exported = inner.exports; outer.exports = ${exports}})`,
    );
  }
}
