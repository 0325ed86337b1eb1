const mebibyte = 2 ** 20;

/** What a file may ask for. Each is checked before the memory is allocated; docs/formats.md states them. */
export const limits = {
  fileBytes: 512 * mebibyte,
  zipBytes: 1024 * mebibyte,
  /** Beyond this, zips may unpack only to `zipRatio` times their own size. */
  zipFreeBytes: 128 * mebibyte,
  zipRatio: 20,
  zipEntries: 20_000,
  /** The smallest file may have this share of the limits on geometry and keys, and more the larger it is. */
  leastShare: 1 / 8,
  fullShareBytes: 8 * mebibyte,
  vertices: 4_000_000,
  triangles: 4_000_000,
  materials: 4096,
  textures: 4096,
  bones: 65_535,
  morphs: 16_384,
  morphOffsets: 12_000_000,
  morphMembers: 200_000,
  materialChanges: 200_000,
  decodedElements: 200_000_000,
  records: 2_000_000,
  arrayBytes: 512 * mebibyte,
  /** Beyond this many pairs of a mesh and a material, meshes that share a material are one part. */
  separateParts: 256,
  meshParts: 65_536,
  expressionBinds: 200_000,
  keyframes: 10_000_000,
  tracks: 500_000,
  motionNames: 16_384,
  /** A game's material is under 40 KB, and a character has about ten. */
  materialFiles: 256,
  materialFileBytes: mebibyte,
  allMaterialFileBytes: 16 * mebibyte,
  metaFiles: 8192,
  imageSide: 16_384,
  imagePixels: 8192 * 8192,
  modelPixels: 2 ** 29,
  ikIterations: 256,
  ikLinks: 255,
  /** Bone updates that all of a model's IK may take for one pose. */
  ikWork: 200_000,
} as const;
