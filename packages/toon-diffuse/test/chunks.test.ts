import { testChunks } from '@celkit/gpu-test';

testChunks('toon-diffuse', import.meta.glob('./cases/*.ts', { eager: true }));
