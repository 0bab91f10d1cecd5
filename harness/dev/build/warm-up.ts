// Runs the command, and keeps the code that V8 compiled on the way for later starts.
import { writeCodeCache } from '../../cli/code-cache.js';
import { CODE_CACHE, launch } from '../../cli/launch.js';

const script = launch();
process.on('exit', () => writeCodeCache(CODE_CACHE, script.createCachedData()));
