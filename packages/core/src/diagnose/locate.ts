import type { Location } from '../rules/location.js';
import type { Link } from './chain.js';
import { type Frame, findFrame, locationOf, parseFrame } from './stack/frames.js';

/** The application's first frame, outermost error first; else the caller; else the first library frame. */
export function locate(links: Link[], caller: string | undefined): Location | undefined {
  let library: Frame | undefined;
  const isApplication = (frame: Frame): boolean => {
    if (frame.origin === 'library') library ??= frame;
    return frame.origin === 'application';
  };
  for (const { cause, reading } of links) {
    const location = reading.location ?? locationOf(findFrame(cause.frames, isApplication));
    if (location) return location;
  }
  const logged = caller ? parseFrame(caller) : undefined;
  return locationOf(logged && logged.origin !== 'runtime' ? logged : library);
}
