import * as load from '../../src/load/index.ts';

const jobs = {
  decode: async (bytes) => [...(await load.decodeImage('image', Uint8Array.from(bytes))).data],
  async open(url) {
    const files = await load.inputFromUrl(url);
    const { mesh, images, warnings } = await load.loadCharacter(load.listModels(files)[0], files);
    return { triangles: mesh.indices.length / 3, texels: images.map(({ data }) => [...data.subarray(0, 4)]), warnings };
  },
};

self.onmessage = async ({ data: [job, argument] }) => self.postMessage(await jobs[job](argument).catch(String));
