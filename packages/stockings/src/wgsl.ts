export { default as stockingsTint } from '../wgsl/stockingsTint.wgsl?raw';
export { default as stockingsWeave } from '../wgsl/stockingsWeave.wgsl?raw';
export { default as stockingsWeaveUv } from '../wgsl/stockingsWeaveUv.wgsl?raw';
