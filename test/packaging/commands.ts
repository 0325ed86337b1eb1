import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appendAccessor, createGltf, parseGltf, readPrimitive, writeGlb } from '@celkit/gltf-io';
import sharp from 'sharp';
import { BoxGeometry } from 'three';
import { expect } from 'vitest';
import { pnpm } from '../../scripts/build/pnpm.ts';

async function mergesMasks(project: string): Promise<void> {
  // One is WebP, which only the command's own copy of sharp can read.
  for (const [file, edge] of [
    ['1.png', 24],
    ['2.webp', 8],
  ] as const) {
    const mask = Uint8Array.from({ length: 32 * 32 }, (_, index) => (index % 32 >= edge ? 255 : 0));
    await sharp(mask, { raw: { width: 32, height: 32, channels: 1 } })
      .toFormat(file.slice(2), { lossless: true })
      .toFile(join(project, file));
  }
  await pnpm(
    ['exec', 'sdf-gen', 'merge', '1.png', '2.webp', '--angles', '120,60', '--bits', '8', '--out', 'map.png'],
    project,
  );
  const map = await sharp(join(project, 'map.png')).extractChannel(0).raw().toBuffer();
  // Between the two edges, the map runs from one mask's (1 − cos θ) / 2 to the other's.
  for (const [x, value] of [
    [8, 0.25],
    [16, 0.5],
    [23, 0.75],
  ])
    expect(map[16 * 32 + x] / 255).toBeCloseTo(value, 1);
}

async function bakesCube(project: string): Promise<void> {
  const { attributes, index } = new BoxGeometry();
  const cube = createGltf();
  const POSITION = appendAccessor(cube, attributes.position.array, 'VEC3', { bounds: true });
  cube.json.meshes = [
    { primitives: [{ attributes: { POSITION }, indices: appendAccessor(cube, index.array, 'SCALAR') }] },
  ];
  writeFileSync(join(project, 'cube.glb'), writeGlb(cube));
  await pnpm(['exec', 'smooth-normals', 'cube.glb', '--out', 'baked.glb'], project);
  const baked = await parseGltf(readFileSync(join(project, 'baked.glb')));
  const normals = readPrimitive(baked, baked.json.meshes[0].primitives[0]).floats('_SMOOTH_NORMAL');
  expect([...normals]).toEqual(
    [...attributes.position.array].map((value) => expect.closeTo(Math.sign(value) / Math.sqrt(3), 5)),
  );
}

/** Runs an installed package's command on a small input, and checks what it wrote. */
export function expectWorkingCommand(name: string, project: string): Promise<void> {
  return { 'sdf-gen': mergesMasks, 'smooth-normals': bakesCube }[name](project);
}
