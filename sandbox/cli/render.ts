import { runCommand, warn, writeAtomically } from '@celkit/cli-kit';
import { encode } from 'fast-png';
import { pictureMark, protectUsedImages } from './inputs.ts';
import { help, parseRenderOptions } from './renderOptions.ts';

await runCommand('render', async (args) => {
  const options = parseRenderOptions(args);
  if (!options) return console.log(help);
  // Vite and Playwright take a moment to load, which help and errors need not wait for.
  const studio = await (await import('./studio.ts')).openStudio();
  try {
    const size = options.out === undefined ? { width: 1, height: 1 } : {};
    const { image, model } = await studio.render({ ...options.request, ...size });
    const { report, images, ...summary } = model;
    protectUsedImages(options.request.files ?? [], images);
    if (options.out !== undefined) writeAtomically(options.out, encode({ ...image, text: { Software: pictureMark } }));
    if (options.report) for (const line of report) console.error(line.replace(/\p{Cc}/gu, ' '));
    if (options.json) console.log(JSON.stringify(summary, null, 2));
    else for (const warning of summary.warnings) warn(warning);
  } finally {
    await studio.close();
  }
});
