// A small command: node examples/count-lines.js FILE...
import { readFile } from 'node:fs/promises';
import { die, orCant } from '@cant/core';
import { installCantExitHandler } from '@cant/exit-handler';

installCantExitHandler({ program: 'count-lines' });

const files = process.argv.slice(2);
if (files.length === 0) die('Usage: count-lines FILE...\n');

for (const file of files) {
  const text = await orCant(readFile(file, 'utf8'), `read '${file}'`);
  console.log(`${text.split('\n').length - 1} ${file}`);
}
