// Runs examples/shop.js in colour, and draws what it printed as docs/picture.svg.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const COLORS = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff', 39: '#e6edf3' };
const WEIGHTS = { 1: ' font-weight="bold"', 2: ' fill-opacity=".6"', 22: '' };
const [COLUMN, ROW, MARGIN] = [7.85, 20, 16];

const cwd = join(import.meta.dirname, '../examples');
const printed = execFileSync(process.execPath, ['shop.js'], {
  cwd,
  env: { FORCE_COLOR: '1' },
  encoding: 'utf8',
});
const lines = `$ node shop.js\n${printed}`.trimEnd().replaceAll('\t', '        ').split('\n').map(toSpans);

const columns = Math.max(...lines.map((spans) => spans.reduce((sum, { text }) => sum + text.length, 0)));
const size = `width="${Math.ceil(columns * COLUMN + 2 * MARGIN)}" height="${lines.length * ROW + 2 * MARGIN}"`;
const rows = lines.map(
  (spans, row) =>
    `<text x="${MARGIN}" y="${MARGIN + 14 + row * ROW}" xml:space="preserve">${spans.map(draw).join('')}</text>`,
);
writeFileSync(
  join(import.meta.dirname, '../docs/picture.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13">
<title>A log with three errors, each one coloured sentence</title>
<rect ${size} rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`,
);

function toSpans(line) {
  let [color, weight] = [COLORS[39], ''];
  return `0m${line}`.split('\x1b[').map((piece) => {
    const [, code, text] = /^(\d+)m(.*)/.exec(piece);
    color = COLORS[code] ?? color;
    weight = WEIGHTS[code] ?? weight;
    return { text, color, weight };
  });
}

function draw({ text, color, weight }) {
  return (
    text && `<tspan fill="${color}"${weight}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</tspan>`
  );
}
