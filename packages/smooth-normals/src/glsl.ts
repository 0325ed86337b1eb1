export { default as smoothNormalFromColor } from '../glsl/smoothNormalFromColor.glsl?raw';
export { default as smoothNormalFromOctahedral } from '../glsl/smoothNormalFromOctahedral.glsl?raw';
export { default as smoothNormalFromTangentSpace } from '../glsl/smoothNormalFromTangentSpace.glsl?raw';
export { default as smoothNormalFromVector } from '../glsl/smoothNormalFromVector.glsl?raw';
