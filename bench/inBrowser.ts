import { type BrowserModule, openInBrowser } from '../sandbox/cli/browserModule.ts';

/** Runs work against a module of `bench/browser` in a browser of its own. */
export async function inBrowser<T>(name: string, work: (module: BrowserModule) => Promise<T>): Promise<T> {
  const module = await openInBrowser(new URL(`./browser/${name}.ts`, import.meta.url));
  try {
    return await work(module);
  } finally {
    await module.close();
  }
}
