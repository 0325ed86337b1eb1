export { default as smoothNormalFromColor } from '../wgsl/smoothNormalFromColor.wgsl?raw';
export { default as smoothNormalFromOctahedral } from '../wgsl/smoothNormalFromOctahedral.wgsl?raw';
export { default as smoothNormalFromTangentSpace } from '../wgsl/smoothNormalFromTangentSpace.wgsl?raw';
export { default as smoothNormalFromVector } from '../wgsl/smoothNormalFromVector.wgsl?raw';
