import { execSync } from 'node:child_process';

execSync('exit 3');
