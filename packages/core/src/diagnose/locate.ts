import type { Location } from '../rules/location.js';
import type { Link } from './chain.js';
import { type Frame, locationOf, parseFrame, visitFrames } from './stack/frames.js';

/** The application's first frame, outermost error first; else the caller; else the first library frame. */
export function locate(links: Link[], caller: string | undefined): Location | undefined {
  let application: Frame | undefined;
  let library: Frame | undefined;
  const visit = (frame: Frame): unknown => {
    if (frame.origin === 'application') application = frame;
    if (frame.origin === 'library') library ??= frame;
    return application;
  };
  for (const { cause, reading } of links) {
    if (reading.location) return reading.location;
    visitFrames(cause.frames, visit, true);
    if (application) return locationOf(application);
  }
  const logged = caller ? parseFrame(caller) : undefined;
  return locationOf(logged && logged.origin !== 'runtime' ? logged : library);
}
