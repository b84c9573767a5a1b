/** When a backtrace is shown. `bugs` are TypeErrors and the like that have no system cause. */
export type BacktraceMode = 'bugs' | 'always' | 'never';

/** How an error's text is laid out. */
export interface RenderStyle {
  /** The name at the start of the line, or an empty string for none. */
  program: string;
  colorize?: boolean;
  /** Cuts nothing, and shows every frame. */
  verbose?: boolean;
  backtrace?: BacktraceMode;
  /** Puts the details and the `key=value` pairs on the sentence's line. */
  singleLine?: boolean;
  /** True when the text is one record in a log. Later lines are then indented, so that none looks like a record. */
  isLog?: boolean;
  /** Whether a record's time and level precede the line. People search such logs, so the errno's name is shown too. */
  hasHeader?: boolean;
}

/** Colours for the parts of a text. */
export type Palette = Record<'bold' | 'red' | 'dim', (text: string) => string>;

const PLAIN: Palette = { bold: (text) => text, red: (text) => text, dim: (text) => text };
const COLORS: Palette = {
  bold: (text) => `\x1b[1m${text}\x1b[22m`,
  red: (text) => `\x1b[31m${text}\x1b[39m`,
  dim: (text) => `\x1b[2m${text}\x1b[22m`,
};

/** Returns functions that add ANSI colours, or that return their text unchanged if `colorize` is off. */
export function paletteOf({ colorize }: RenderStyle): Palette {
  return colorize ? COLORS : PLAIN;
}
