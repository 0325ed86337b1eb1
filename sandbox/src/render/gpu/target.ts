import type { Framebuffer2D, Regl, Texture2D, TextureDataType } from 'regl';

interface TargetOptions {
  type?: TextureDataType;
  filter?: 'nearest' | 'linear';
  depth?: boolean;
}

/** A framebuffer that takes no memory until it is given a size. */
export class Target {
  readonly color: Texture2D;
  readonly depth?: Texture2D;
  readonly framebuffer: Framebuffer2D;
  readonly texelSize = [1, 1];
  width = 1;
  height = 1;

  constructor(regl: Regl, { type = 'uint8', filter = 'nearest', depth = false }: TargetOptions) {
    this.color = regl.texture({ width: 1, height: 1, type, min: filter, mag: filter });
    if (depth) this.depth = regl.texture({ width: 1, height: 1, format: 'depth', type: 'uint32' });
    this.framebuffer = regl.framebuffer({ color: this.color, depth: this.depth ?? false, stencil: false });
  }

  resize(width: number, height: number): void {
    if (width === this.width && height === this.height) return;
    this.width = width;
    this.height = height;
    this.texelSize[0] = 1 / width;
    this.texelSize[1] = 1 / height;
    this.framebuffer.resize(width, height);
  }

  destroy(): void {
    this.framebuffer.destroy();
    this.color.destroy();
    this.depth?.destroy();
  }
}
