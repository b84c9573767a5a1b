import { getString, type Properties } from '../../property.js';

// esbuild renames a class that refers to itself to `_AppError`.
const CLASS_NAME = /^_?([A-Z][\w$.]{2,80})$/;
// Tf2, XYz: what a minifier makes up once it has run out of shorter names
const MINIFIED = /^(?![A-Z][a-z]+$)...$/;

/**
 * An error's useful names, the best first. `header` is the name in its stack.
 * Only pino's `type` and the constructor know a subclass that set no name.
 */
export function classNames({ name, type, message, owner }: Properties, header: string | undefined): string[] {
  if (header === undefined && message === undefined) return [];
  // The usual error has no class worth naming.
  if (header === 'Error' && name === undefined && type === 'Error' && owner === Object) return [];
  const constructed = owner === Object ? 'Object' : getString(owner, 'name');
  const names: string[] = [];
  for (const candidate of [name, header, constructed === 'Object' ? type : constructed]) {
    const useful = usefulName(candidate);
    if (useful && !names.includes(useful)) names.push(useful);
  }
  return names;
}

function usefulName(name: unknown): string | undefined {
  if (typeof name !== 'string' || name === 'Error' || name === 'Object') return undefined;
  const bare = CLASS_NAME.exec(name)?.[1];
  return bare && !MINIFIED.test(bare) ? bare : undefined;
}
