export { BoneTree } from './boneTree.ts';
export type * from './data/character.ts';
export * from './data/material.ts';
export type * from './data/prepared.ts';
export type * from './data/rig.ts';
export type * from './data/vectors.ts';
export { multiplyAffine } from './multiplyAffine.ts';
export { type PrepareOptions, prepareCharacter } from './prepare.ts';
