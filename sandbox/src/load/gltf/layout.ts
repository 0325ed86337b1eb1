import type { Skeleton } from '@celkit/character';
import { readNodeTree, sceneNodes } from '@celkit/gltf-io';
import { AttributeCache } from './AttributeCache.ts';
import { type PlacedPart, placeParts, readParts } from './parts.ts';
import type { Source } from './Source.ts';
import { SkeletonBuilder } from './skeleton.ts';

/** The file's primitives, in the order of the merged mesh. */
export function readLayout(
  source: Source,
  cache = new AttributeCache(source),
): { parts: PlacedPart[]; skeleton: Skeleton } {
  const tree = readNodeTree(source.json);
  const builder = new SkeletonBuilder(source, tree);
  const parts = placeParts(source, readParts(source, sceneNodes(source.json, tree), cache), builder);
  return { parts, skeleton: builder.skeleton };
}
