// Formats examples/shop.log with pino-pretty and with pino-cant, and draws the two as docs/picture.svg.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const COMMANDS = {
  'pino-pretty': 'node_modules/pino-pretty/bin.js',
  'pino-cant': 'packages/pino-transport/bin/pino-cant.js',
};
const COLORS = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 35: '#d2a8ff', 36: '#79c0ff', 39: '#e6edf3' };
const WEIGHTS = { 1: ' font-weight="bold"', 2: ' fill-opacity=".6"', 22: '' };
const [COLUMN, ROW, MARGIN, COLUMNS] = [7.85, 18, 16, 66];
const PANE = Math.ceil(COLUMNS * COLUMN + 2 * MARGIN);

const cwd = join(import.meta.dirname, '..');
const input = readFileSync(join(cwd, 'examples/shop.log'));
const panes = Object.entries(COMMANDS).map(([name, script]) => {
  const printed = execFileSync(process.execPath, [script, '--colorize'], { cwd, input, env: { TZ: 'UTC' } });
  return `$ ${name} < shop.log\n${printed}`.trimEnd().split('\n').map(toCells).flatMap(wrap);
});

const height = Math.max(...panes.map(({ length }) => length)) * ROW + 2 * MARGIN;
writeFileSync(
  join(cwd, 'docs/picture.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * PANE + MARGIN}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13">
<title>One database error, as pino-pretty prints it and as pino-cant does</title>
${panes.map(drawPane).join('\n')}
</svg>
`,
);

/** Each character, with the attributes that the colour codes before it have set. */
function toCells(line) {
  let [color, weight] = [COLORS[39], ''];
  return `0m${line}`.split('\x1b[').flatMap((piece) => {
    const [, code, text] = /^(\d+)m(.*)/.exec(piece);
    color = COLORS[code] ?? color;
    weight = WEIGHTS[code] ?? weight;
    return [...text].map((character) => ({ character, style: `fill="${color}"${weight}` }));
  });
}

/** After a space, where the second half of the row has one. */
function wrap(cells) {
  if (cells.length <= COLUMNS) return [cells];
  const space = cells.slice(0, COLUMNS).findLastIndex(({ character }) => character === ' ');
  const end = space > COLUMNS / 2 ? space + 1 : COLUMNS;
  return [cells.slice(0, end), ...wrap(cells.slice(end))];
}

function drawPane(rows, index) {
  const left = index * (PANE + MARGIN);
  const texts = rows.map(
    (cells, row) =>
      `<text x="${left + MARGIN}" y="${MARGIN + 13 + row * ROW}" xml:space="preserve">${drawRow(cells)}</text>`,
  );
  return [`<rect x="${left}" width="${PANE}" height="${height}" rx="8" fill="#0d1117"/>`, ...texts].join(
    '\n',
  );
}

function drawRow(cells) {
  const marked = cells.map(({ character, style }, index) => {
    const opening = cells[index - 1]?.style === style ? '' : `<tspan ${style}>`;
    const closing = cells[index + 1]?.style === style ? '' : '</tspan>';
    return opening + character.replace('&', '&amp;').replace('<', '&lt;') + closing;
  });
  return marked.join('');
}
