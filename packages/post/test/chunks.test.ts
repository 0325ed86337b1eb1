import { testChunks } from '@celkit/gpu-test';

testChunks('post', import.meta.glob('./cases/*.ts', { eager: true }));
