/** When a backtrace is shown. `bugs` are TypeErrors and the like that have no system cause. */
export type BacktraceMode = 'bugs' | 'always' | 'never';

/** How an error's text is laid out. */
export interface Style {
  /** Empty for none. */
  program: string;
  colorize?: boolean;
  /** Cuts nothing, and shows every frame. */
  verbose?: boolean;
  backtrace?: BacktraceMode;
  /** Puts the details and the fields on the sentence's line. */
  singleLine?: boolean;
  /** Whether other records follow, for which no line of a verb's or an author's may pass. */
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

export function paletteOf({ colorize }: Style): Palette {
  return colorize ? COLORS : PLAIN;
}
