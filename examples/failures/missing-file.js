import { readFileSync } from 'node:fs';

const config = JSON.parse(readFileSync('/etc/api.json', 'utf8'));
console.log(config);
