import type { Vec4 } from '@celkit/character';
import { validateLook } from '@celkit/look';
import sharp, { type OverlayOptions } from 'sharp';
import { type BrowserModule, openInBrowser } from '../../sandbox/cli/browserModule.ts';
import { openStudio, type Studio } from '../../sandbox/cli/studio.ts';
import { packScene } from '../../sandbox/src/props/scene.ts';
import { bytes } from './models.ts';
import type { Panel, Recipe } from './panel.ts';

const labelHeight = 24;
const gutter = 6;
const byteLimit = 40_000;
const themes = { light: { paper: '#e4e9f3', ink: '#454b66' }, dark: { paper: '#1c1f33', ink: '#c4cae4' } };

function labelsOf({ panels }: Recipe, width: number, ink: string): Buffer {
  const texts = panels.map(
    ({ label }, at) => `<text x="${((at + 0.5) * width) / panels.length}" y="16">${label}</text>`,
  );
  const style = `font-family="sans-serif" font-size="12" text-anchor="middle" fill="${ink}"`;
  return Buffer.from(`<svg width="${width}" height="${labelHeight}"><g ${style}>${texts.join('')}</g></svg>`);
}

/** The PNG with the most colours that stays under the limit. */
async function squeeze(name: string, png: Buffer): Promise<Buffer> {
  for (const [colours, dither] of [256, 128, 16].flatMap((count) => [0.6, 0].map((amount) => [count, amount]))) {
    const squeezed = await sharp(png)
      .png({ palette: true, colours, dither, effort: 10, compressionLevel: 9 })
      .toBuffer();
    if (squeezed.length < byteLimit) return squeezed;
  }
  throw new Error(`${name}: it does not fit in ${byteLimit} bytes`);
}

/** Turns recipes into PNG files. It starts each browser when a panel first needs it. */
export class Darkroom {
  private studio?: Studio;
  private stage?: BrowserModule;

  async develop(name: string, recipe: Recipe): Promise<Buffer> {
    const { panels, size: [width, height] = [480, 240] } = recipe;
    const { paper, ink } = themes[recipe.dark ? 'dark' : 'light'];
    const labelled = panels.some(({ label }) => label);
    const pitch = width / panels.length;
    const raw = { width: pitch - gutter, height: height - (labelled ? labelHeight : 0), channels: 4 } as const;
    const background = [...bytes(paper).map((byte) => byte / 255), 1] as Vec4;
    const layers: OverlayOptions[] = [{ input: labelsOf(recipe, width, ink), left: 0, top: height - labelHeight }];
    for (const [index, panel] of panels.entries()) {
      const input = await this.render(name, panel, { width: raw.width, height: raw.height, background });
      layers.push({ input, raw, left: index * pitch + gutter / 2, top: 0 });
    }
    const sheet = sharp({ create: { width, height, channels: 3, background: paper } }).composite(layers);
    const png = await sheet.removeAlpha().png({ compressionLevel: 9, adaptiveFiltering: true }).toBuffer();
    return recipe.size ? png : squeeze(name, png);
  }

  async close(): Promise<void> {
    await Promise.all([this.studio?.close(), this.stage?.close()]);
  }

  private async render(
    name: string,
    panel: Panel,
    frame: { width: number; height: number; background: Vec4 },
  ): Promise<Buffer> {
    validateLook('kit' in panel ? panel.kit.look : panel.props.styles[0].look, name);
    if ('kit' in panel) {
      this.studio ??= await openStudio();
      return Buffer.from((await this.studio.render({ ...panel.kit, ...frame })).image.data);
    }
    this.stage ??= await openInBrowser(new URL('../../sandbox/src/props/renderProps.ts', import.meta.url));
    // A wide panel has room for a closer view.
    const camera = { distance: frame.width > frame.height ? 3.1 : 4, ...panel.props.camera };
    const packed = packScene({ ...panel.props, ...frame, camera });
    return Buffer.from(await this.stage.call<string>('renderProps', packed), 'base64');
  }
}
