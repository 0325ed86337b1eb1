import { resolve } from 'node:path';

/**
 * pnpm runs a root script in the repository's root and leaves the user's folder in INIT_CWD. Every descendant
 * inherits that variable, so it counts only when this very process is the root script.
 */
function userFolder(): string {
  const { INIT_CWD, npm_package_name, npm_lifecycle_script = '' } = process.env;
  const isRootScript =
    npm_package_name === 'celkit' && npm_lifecycle_script.split(' ').some((word) => resolve(word) === process.argv[1]);
  return isRootScript && INIT_CWD ? INIT_CWD : process.cwd();
}

/** The absolute path that the user meant by `path`. */
export function userPath(path: string): string {
  return resolve(userFolder(), path);
}
