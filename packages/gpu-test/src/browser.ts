import { accessSync, constants } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

/** SwiftShader everywhere, so that every machine computes the same pixels. */
const softwareGpuFlags = [
  '--enable-unsafe-webgpu',
  '--enable-unsafe-swiftshader',
  '--use-angle=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--disable-gpu-watchdog',
];

/** `CELKIT_GL=mesa` draws WebGL on the system's EGL driver, as a second implementation. */
function glFlags(): string[] {
  const { CELKIT_GL = 'swiftshader' } = process.env;
  if (CELKIT_GL === 'swiftshader') return softwareGpuFlags;
  if (CELKIT_GL !== 'mesa') throw new Error(`${CELKIT_GL}: CELKIT_GL must be swiftshader or mesa`);
  const forWebGpu = softwareGpuFlags.filter((flag) => /webgpu|watchdog/.test(flag));
  return [...forWebGpu, '--use-angle=gl-egl', '--ignore-gpu-blocklist'];
}

const commandNames = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function findChromium(): string | undefined {
  const setting = process.env.CELKIT_CHROMIUM;
  if (setting) {
    if (!isExecutable(setting)) throw new Error(`${setting}: CELKIT_CHROMIUM names no executable file`);
    return setting;
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commandNames.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** Starts the Chromium that `CELKIT_CHROMIUM` or the PATH offers, or else one that needs no root to set up. */
export async function launchBrowser(extraFlags: string[] = []): Promise<Browser> {
  // Playwright takes half a second to load, which tests that only read samples need not spend.
  const [{ chromium }, { provideChromium }] = await Promise.all([
    import('playwright-core'),
    import('./provideChromium.ts'),
  ]);
  const found = findChromium();
  const executable = found ? { executablePath: found } : await provideChromium();
  return chromium.launch({ ...executable, args: [...glFlags(), '--disable-quic', ...extraFlags] });
}

export interface LocalServer {
  url: string;
  close(): Promise<void>;
}

/** Serves on a free loopback port. WebGPU needs a secure context, which `about:blank` is not. */
export async function serveLocally(listener: RequestListener): Promise<LocalServer> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
