import { type Image, surveyedSide } from '@celkit/character';
import { type CompressedTexture, RGBAFormat, type Texture } from 'three';

/** They pick texels by whole numbers, as preparation does in a full image. A sampler would round its own way. */
const shaders = [
  '#version 300 es\nin vec2 a;void main(){gl_Position=vec4(2.*a-1.,0,1);}',
  '#version 300 es\nprecision highp float;precision highp int;uniform sampler2D m;uniform ivec2 s;out vec4 c;' +
    'void main(){c=texelFetch(m,(2*ivec2(gl_FragCoord)+1)*textureSize(m,0)/(2*s),0);}',
];

export const isBitmap = (image: unknown): image is ImageBitmap =>
  typeof ImageBitmap !== 'undefined' && image instanceof ImageBitmap;

/** Whether v = 0 is the image's last row. WebGL flips neither bitmaps nor compressed data. */
export function isFlipped(texture: Texture): boolean {
  return texture.flipY && !isBitmap(texture.image) && !('isCompressedTexture' in texture);
}

/** Zero until the texture has loaded. */
export function sizeOf(texture: Texture): [number, number] {
  const image = (texture.image ?? {}) as Record<string, number>;
  // TGALoader's texture starts as one texel with no data.
  if (image.data === null) return [0, 0];
  return [
    image.videoWidth ?? image.naturalWidth ?? image.width ?? 0,
    image.videoHeight ?? image.naturalHeight ?? image.height ?? 0,
  ];
}

function shrinkBytes(from: ArrayLike<number>, [fullWidth, fullHeight]: number[], { width, height, data }: Image): void {
  const channels = from.length / (fullWidth * fullHeight);
  const scale = from instanceof Float32Array ? 255 : 1;
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * fullHeight) / height) * fullWidth;
    for (let x = 0; x < width; x++) {
      const at = (row + Math.floor(((x + 0.5) * fullWidth) / width)) * channels;
      for (let channel = 0; channel < 4; channel++) {
        data[to++] = channel < channels ? Math.min(from[at + channel] * scale, 255) : channel === 3 ? 255 : 0;
      }
    }
  }
}

/** Uploads the smallest level that is large enough. WebGL takes it only if it is made of whole blocks. */
function uploadBlocks(
  gl: WebGL2RenderingContext,
  { mipmaps, format }: CompressedTexture,
  width: number,
  height: number,
): void {
  const first = mipmaps.findLast(
    (level) => level.width >= width && level.height >= height && level.width % 4 === 0 && level.height % 4 === 0,
  );
  const level = first ?? mipmaps[0];
  // KTX2Loader leaves plain bytes where the GPU has no format. three's constants for the others are WebGL's own.
  if ((format as number) === RGBAFormat)
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, level.width, level.height, 0, gl.RGBA, gl.UNSIGNED_BYTE, level.data);
  else gl.compressedTexImage2D(gl.TEXTURE_2D, 0, format, level.width, level.height, 0, level.data);
}

/** Reads small copies of textures. A 2D canvas would lose the colour under zero alpha, which games' maps use. */
export class PixelReader {
  private context?: WebGL2RenderingContext;

  /** Fills `image` with the texture's stored bytes, first row first. */
  async read(texture: Texture, image: Image): Promise<void> {
    const size = sizeOf(texture);
    const [width, height] = size.map((side) => Math.min(side, surveyedSide));
    const small = { name: image.name, width, height, data: new Uint8Array(width * height * 4) };
    const { data } = texture.image as { data?: ArrayLike<number> };
    if (data) shrinkBytes(data, size, small);
    else await this.draw(texture, small);
    Object.assign(image, small);
  }

  dispose(): void {
    this.context?.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private open(): WebGL2RenderingContext {
    const gl = new OffscreenCanvas(surveyedSide, surveyedSide).getContext('webgl2', { antialias: false, depth: false });
    if (!gl) throw new Error('WebGL 2 is not available');
    for (const name of gl.getSupportedExtensions() ?? []) if (/compress/.test(name)) gl.getExtension(name);
    const program = gl.createProgram();
    for (const [stage, type] of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].entries()) {
      const shader = gl.createShader(type) as WebGLShader;
      gl.shaderSource(shader, shaders[stage]);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([0, 0, 2, 0, 0, 2]), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    return gl;
  }

  private async draw(texture: Texture, { width, height, data }: Image): Promise<void> {
    const source = texture.image as ImageBitmap | HTMLImageElement;
    // An element would be decoded on the main thread as it is uploaded.
    const decoded =
      'naturalWidth' in source &&
      (await createImageBitmap(source, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }));
    this.context ??= this.open();
    const gl = this.context;
    if ('isCompressedTexture' in texture) uploadBlocks(gl, texture as CompressedTexture, width, height);
    else gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, decoded || source);
    if (decoded) decoded.close();
    if (gl.getError() !== gl.NO_ERROR) throw new Error('WebGL does not take its format or its size');
    gl.viewport(0, 0, width, height);
    gl.uniform2i(gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), 's'), width, height);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, data.length, gl.STREAM_READ);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0) as WebGLSync;
    gl.flush();
    while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED)
      await new Promise((resolve) => setTimeout(resolve, 2));
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, data);
  }
}
