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
  // Whole pipelines make the first frame of a character about a fifth cheaper than pipelines linked from parts.
  '--disable-angle-features=supportsGraphicsPipelineLibrary',
];

/** WebGL on the system's EGL driver. WebGPU stays on SwiftShader. */
const mesaFlags = [
  ...softwareGpuFlags.filter((flag) => /webgpu|watchdog/.test(flag)),
  '--use-angle=gl-egl',
  '--ignore-gpu-blocklist',
];

/**
 * The browser's own toolbars and spare processes are half the cost of opening a page. This flag replaces Playwright's,
 * so the second line repeats what of that keeps the browser quiet and off the network.
 */
const unusedFeatures = [
  'InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess',
  'AimEnabled,HttpsUpgrades,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,Translate',
];

function wantsMesa(): boolean {
  const setting = process.env.CELKIT_GL || 'swiftshader';
  if (!['swiftshader', 'mesa'].includes(setting)) throw new Error(`${setting}: CELKIT_GL must be swiftshader or mesa`);
  return setting === 'mesa';
}

/** Chromium falls back on SwiftShader in silence, which would pass for a second implementation. */
async function requireMesa(browser: Browser): Promise<void> {
  const page = await browser.newPage();
  const renderer: string = await page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl');
    const names = gl?.getExtension('WEBGL_debug_renderer_info');
    return gl && names ? gl.getParameter(names.UNMASKED_RENDERER_WEBGL) : 'nothing';
  });
  await page.close();
  if (/mesa|llvmpipe|radeonsi/i.test(renderer)) return;
  await browser.close();
  throw new Error(`CELKIT_GL=mesa: WebGL draws with ${renderer}. Install Mesa's EGL and DRI drivers`);
}

const chromiumNames = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The executable that an environment variable names, or else the first of `names` on the PATH. */
export function findCommand(names: string[], variable?: string): string | undefined {
  const setting = variable && process.env[variable];
  if (setting) {
    if (!isExecutable(setting)) throw new Error(`${setting}: ${variable} names no executable file`);
    return setting;
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** Starts the Chromium that `CELKIT_CHROMIUM` or the PATH offers, or else one that needs no root to set up. */
export async function launchBrowser(extraFlags: string[] = []): Promise<Browser> {
  // Playwright takes half a second to load, which tests that only read samples need not spend.
  const [{ chromium }, { provideChromium }] = await Promise.all([
    import('playwright-core'),
    import('./provideChromium.ts'),
  ]);
  const found = findCommand(chromiumNames, 'CELKIT_CHROMIUM');
  const executable = found ? { executablePath: found } : await provideChromium();
  const mesa = wantsMesa();
  const args = [
    ...(mesa ? mesaFlags : softwareGpuFlags),
    '--disable-quic',
    // Painting a page's text and boxes on a software GPU costs more than drawing its canvas.
    '--disable-gpu-rasterization',
    `--disable-features=${unusedFeatures}`,
    ...extraFlags,
  ];
  const browser = await chromium.launch({ ...executable, args });
  if (mesa) await requireMesa(browser);
  return browser;
}

let shared: Promise<Browser> | undefined;

/** One browser for all the test files that a worker runs. Close the pages that you open, and never the browser. */
export function sharedBrowser(): Promise<Browser> {
  if (!shared) {
    shared = launchBrowser();
    // Vitest ends a worker by this signal. On exit, Playwright stops the browser and removes its profile.
    process.once('SIGTERM', () => process.exit());
  }
  return shared;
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
