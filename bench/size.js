import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What these exports of core weigh in a minified, gzipped bundle, in bytes. */
export function bundleSize(exports) {
  const stdin = { contents: `export ${exports} from '@cant/core'`, resolveDir: import.meta.dirname };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return gzipSync(bundle.contents, { level: 9 }).length;
}
