const QUIET_MILLISECONDS = 1000;
const TERMINAL_INTERVAL = 100;
const LOG_INTERVAL = 2000;
const CLEAR_LINE = '\r\x1b[K';

let progressIsShowing = false;

function clearProgress(): void {
  if (progressIsShowing) process.stderr.write(CLEAR_LINE);
  progressIsShowing = false;
}

/** Names from users' files may hold line breaks or terminal escapes. */
function oneLine(text: string): string {
  return text.replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, ' ').trim();
}

export function printLine(text: string): void {
  clearProgress();
  process.stderr.write(`${oneLine(text)}\n`);
}

export function warn(message: string): void {
  printLine(`warning: ${message}`);
}

export interface Progress {
  /** `fraction` is 0..1. Cheap enough to call often, and works inside synchronous code. */
  update(fraction: number, detail?: string): void;
  done(): void;
}

/** Progress on stderr: nothing for short work, one line in a terminal, and an occasional line in a log. */
export function startProgress(label: string): Progress {
  let due = performance.now() + QUIET_MILLISECONDS;
  return {
    update(fraction: number, detail = ''): void {
      const now = performance.now();
      if (now < due) return;
      const { isTTY, columns } = process.stderr;
      const text = oneLine(`${label} ${Math.floor(fraction * 100)}% ${detail}`);
      process.stderr.write(isTTY ? CLEAR_LINE + text.slice(0, (columns || 80) - 1) : `${text}\n`);
      progressIsShowing = Boolean(isTTY);
      due = now + (isTTY ? TERMINAL_INTERVAL : LOG_INTERVAL);
    },
    done: clearProgress,
  };
}
