declare module 'draco3dgltf/draco_decoder_gltf_nodejs.js' {
  export default function createDecoder(options: {
    locateFile?(): string;
  }): Promise<import('@celkit/gltf-io').DracoModule>;
}
