export function uploadBuffer(device: GPUDevice, data: Float32Array | Uint32Array, usage: number): GPUBuffer {
  const buffer = device.createBuffer({ size: data.byteLength, usage: usage | GPUBufferUsage.COPY_DST });
  device.queue.writeBuffer(buffer, 0, data as Float32Array<ArrayBuffer>);
  return buffer;
}

const halve = `
  @group(0) @binding(0) var larger: texture_2d<f32>;
  @group(0) @binding(1) var smaller: texture_storage_2d<rgba8unorm, write>;
  @compute @workgroup_size(8, 8) fn main(@builtin(global_invocation_id) id: vec3u) {
    if any(id.xy >= textureDimensions(smaller)) { return; }
    var sum = vec4f(0.0);
    for (var corner = 0u; corner < 4u; corner++) {
      sum += textureLoad(larger, min(2u * id.xy + vec2u(corner % 2u, corner / 2u), textureDimensions(larger) - 1u), 0);
    }
    textureStore(smaller, id.xy, sum / 4.0);
  }`;

/** Gives a function that makes a texture, with mipmaps, from an image file's bytes. */
export function imageUploader(device: GPUDevice): (file: Uint8Array) => Promise<GPUTexture> {
  const module = device.createShaderModule({ code: halve });
  const pipeline = device.createComputePipeline({ layout: 'auto', compute: { module } });

  return async (file) => {
    // Most maps hold data, in alpha too, so the browser must leave every value alone.
    const source = await createImageBitmap(new Blob([file as Uint8Array<ArrayBuffer>]), {
      premultiplyAlpha: 'none',
      colorSpaceConversion: 'none',
    });
    const size = [source.width, source.height];
    const { COPY_DST, RENDER_ATTACHMENT, STORAGE_BINDING, TEXTURE_BINDING } = GPUTextureUsage;
    const texture = device.createTexture({
      size,
      format: 'rgba8unorm',
      mipLevelCount: 1 + Math.floor(Math.log2(Math.max(...size))),
      usage: COPY_DST | RENDER_ATTACHMENT | STORAGE_BINDING | TEXTURE_BINDING,
    });
    device.queue.copyExternalImageToTexture({ source }, { texture }, size);

    const encoder = device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    for (let level = 1; level < texture.mipLevelCount; level++) {
      const views = [level - 1, level].map((baseMipLevel) => texture.createView({ baseMipLevel, mipLevelCount: 1 }));
      pass.setBindGroup(0, bind(device, pipeline.getBindGroupLayout(0), views));
      const [across, down] = size.map((side) => Math.ceil(side / 2 ** level / 8));
      pass.dispatchWorkgroups(across, down);
    }
    pass.end();
    device.queue.submit([encoder.finish()]);
    return texture;
  };
}

/** Binds resources in order, from 0. */
export function bind(device: GPUDevice, layout: GPUBindGroupLayout, resources: GPUBindingResource[]): GPUBindGroup {
  return device.createBindGroup({ layout, entries: resources.map((resource, binding) => ({ binding, resource })) });
}
