// These functions are sent to the browser as text, so each may use nothing outside its own body.
import type createRegl from 'regl';
import type { SeeThroughPass } from '../src/index.ts';

/** A pass and its quads. Each quad covers one pixel of a target that is one pixel tall. */
export interface Draw {
  pass: SeeThroughPass;
  quads: { x: number; depth: number; color: number[] }[];
}

export interface Frame {
  width: number;
  draws: Draw[];
  clearStencil: number;
}

export function drawWithRegl({ width, draws, clearStencil }: Frame): number[] {
  const canvas = Object.assign(document.createElement('canvas'), { width, height: 1 });
  const create = (globalThis as unknown as { createREGL: typeof createRegl }).createREGL;
  const regl = create({ canvas, attributes: { stencil: true, antialias: false, preserveDrawingBuffer: true } });
  regl.clear({ color: [0, 0, 0, 0], depth: 1, stencil: clearStencil });
  for (const { pass, quads } of draws) {
    for (const { x, depth, color } of quads) {
      regl({
        ...pass.regl,
        vert: 'attribute vec2 corner; uniform float depth; void main() { gl_Position = vec4(corner, depth, 1); }',
        frag: 'precision highp float; uniform vec4 color; void main() { gl_FragColor = color; }',
        attributes: {
          corner: [
            [-1, -1],
            [3, -1],
            [-1, 3],
          ],
        },
        uniforms: { depth, color },
        viewport: { x, y: 0, width: 1, height: 1 },
        count: 3,
      })();
    }
  }
  const pixels = Array.from(regl.read());
  regl.destroy();
  return pixels;
}

export async function drawWithWebGpu({ width, draws, clearStencil }: Frame): Promise<number[]> {
  const device = await (await navigator.gpu.requestAdapter())?.requestDevice();
  if (!device) throw new Error('This browser has no WebGPU');
  device.pushErrorScope('validation');
  const module = device.createShaderModule({
    code: `struct Varyings { @builtin(position) position: vec4f, @location(0) color: vec4f }
@vertex fn vertex(@builtin(vertex_index) index: u32, @location(0) color: vec4f, @location(1) depth: f32) -> Varyings {
  return Varyings(vec4f(f32(index & 1) * 4 - 1, f32(index >> 1) * 4 - 1, depth, 1), color);
}
@fragment fn fragment(in: Varyings) -> @location(0) vec4f { return in.color; }`,
  });
  const usage = GPUTextureUsage.RENDER_ATTACHMENT;
  const target = device.createTexture({
    size: [width, 1],
    format: 'rgba8unorm',
    usage: usage | GPUTextureUsage.COPY_SRC,
  });
  const format = 'depth24plus-stencil8';
  const encoder = device.createCommandEncoder();
  const render = encoder.beginRenderPass({
    colorAttachments: [{ view: target.createView(), loadOp: 'clear', storeOp: 'store' }],
    depthStencilAttachment: {
      view: device.createTexture({ size: [width, 1], format, usage }).createView(),
      depthClearValue: 1,
      depthLoadOp: 'clear',
      depthStoreOp: 'store',
      stencilClearValue: clearStencil,
      stencilLoadOp: 'clear',
      stencilStoreOp: 'store',
    },
  });
  const attributes: GPUVertexAttribute[] = [
    { shaderLocation: 0, offset: 0, format: 'float32x4' },
    { shaderLocation: 1, offset: 16, format: 'float32' },
  ];
  for (const { pass, quads } of draws) {
    const { depthStencil, stencilReference, blend } = pass.webgpu;
    render.setPipeline(
      device.createRenderPipeline({
        layout: 'auto',
        vertex: { module, buffers: [{ arrayStride: 20, stepMode: 'instance', attributes }] },
        fragment: { module, targets: [{ format: 'rgba8unorm', blend }] },
        depthStencil: { format, depthWriteEnabled: true, depthCompare: 'less', ...depthStencil },
      }),
    );
    render.setStencilReference(stencilReference);
    for (const { x, depth, color } of quads) {
      const buffer = device.createBuffer({ size: 20, usage: GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST });
      device.queue.writeBuffer(buffer, 0, new Float32Array([...color, depth]));
      render.setVertexBuffer(0, buffer);
      render.setViewport(x, 0, 1, 1, 0, 1);
      render.draw(3);
    }
  }
  render.end();
  const readback = device.createBuffer({ size: 4 * width, usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ });
  encoder.copyTextureToBuffer({ texture: target }, { buffer: readback }, [width, 1]);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  await readback.mapAsync(GPUMapMode.READ);
  const pixels = Array.from(new Uint8Array(readback.getMappedRange()));
  device.destroy();
  return pixels;
}
