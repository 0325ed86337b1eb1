import { type Draw, planDraws } from './draws.ts';
import type { Part } from './model.ts';
import { bind } from './upload.ts';

/** The size of the shader's `Scene`. */
const sceneBytes = 176;

function record(pass: GPURenderPassEncoder, draws: Draw[]): void {
  for (const { part, pipeline, material, stencilReference } of draws) {
    pass.setPipeline(pipeline);
    pass.setBindGroup(1, material);
    pass.setStencilReference(stencilReference);
    for (const [slot, buffer] of part.attributes.entries()) pass.setVertexBuffer(slot, buffer);
    pass.setIndexBuffer(part.indices, 'uint32');
    pass.drawIndexed(part.indices.size / 4);
  }
  pass.end();
}

/** Gives a function that draws one frame: depth and hair first, for the rim and the fringe's shadow, then colour. */
export function createRenderer(
  device: GPUDevice,
  canvas: HTMLCanvasElement,
  parts: Part[],
  sampleCount: number,
): (scene: Float32Array<ArrayBuffer>) => void {
  const context = canvas.getContext('webgpu') as GPUCanvasContext;
  const format = navigator.gpu.getPreferredCanvasFormat();
  context.configure({ device, format, alphaMode: 'premultiplied' });
  const draws = planDraws(device, parts, format, sampleCount);

  const buffer = device.createBuffer({ size: sceneBytes, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
  const filters = { magFilter: 'linear', minFilter: 'linear', mipmapFilter: 'linear' } as const;
  const sceneGroup = bind(device, draws.sceneLayout, [
    { buffer },
    device.createSampler(filters),
    device.createSampler({ ...filters, addressModeU: 'repeat', addressModeV: 'repeat' }),
  ]);

  const targets = new Map<GPUTextureFormat, GPUTexture>();
  /** The one texture of a format, as large as the canvas is now. */
  const target = (format: GPUTextureFormat, sampleCount: number): GPUTextureView => {
    const { width, height } = canvas;
    let texture = targets.get(format);
    if (texture?.width !== width || texture.height !== height) {
      texture?.destroy();
      const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
      texture = device.createTexture({ size: [width, height], format, sampleCount, usage });
      targets.set(format, texture);
    }
    return texture.createView();
  };
  const color = { loadOp: 'clear', storeOp: 'store' } as const;
  const depth = { depthClearValue: 1, depthLoadOp: 'clear', depthStoreOp: 'store' } as const;
  const stencil = { stencilLoadOp: 'clear', stencilStoreOp: 'discard' } as const;

  return (scene) => {
    device.queue.writeBuffer(buffer, 0, scene);
    const encoder = device.createCommandEncoder();

    const [depthMap, hairMask] = [target('depth32float', 1), target('r8unorm', 1)];
    const prepass = encoder.beginRenderPass({
      colorAttachments: [{ ...color, view: hairMask }],
      depthStencilAttachment: { ...depth, view: depthMap },
    });
    prepass.setBindGroup(0, sceneGroup);
    record(prepass, draws.prepass);

    const screen = context.getCurrentTexture().createView();
    const views = sampleCount > 1 ? { view: target(format, sampleCount), resolveTarget: screen } : { view: screen };
    const picture = encoder.beginRenderPass({
      colorAttachments: [{ ...color, ...views }],
      depthStencilAttachment: { ...depth, ...stencil, view: target('depth24plus-stencil8', sampleCount) },
    });
    picture.setBindGroup(0, sceneGroup);
    picture.setBindGroup(2, bind(device, draws.prepassLayout, [depthMap, hairMask]));
    record(picture, draws.picture);

    device.queue.submit([encoder.finish()]);
  };
}
