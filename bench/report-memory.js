// A preload that sends the process's peak memory, in kB, to the benchmark.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
