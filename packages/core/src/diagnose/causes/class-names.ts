import { getString, type Properties } from '../../property.js';

// esbuild renames a class that refers to itself to `_AppError`.
const CLASS_NAME = /^_?([A-Z][\w$.]{2,80})$/;
// Tf2, XYz: the three-letter names that a minifier generates
const MINIFIED = /^(?![A-Z][a-z]+$)...$/;

/**
 * Returns an error's informative class names, best first. `header` is the name on the first line of its stack. A
 * subclass that sets no `name` shows only in its constructor, or in the `type` that pino's serializer adds.
 */
export function classNames({ name, type, message, owner }: Properties, header: string | undefined): string[] {
  if (header === undefined && message === undefined) return [];
  // A fast path for the commonest case, a serialized plain Error.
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
