// Runs the command, and keeps the code that V8 compiled on the way for later starts.
import { writeFileSync } from 'node:fs';
import { COMPILED, launch } from '../../cli/launch.js';

const script = launch();
process.on('exit', () => writeFileSync(COMPILED, script.createCachedData()));
