import { testChunks } from '@celkit/gpu-test';

testChunks('stockings', import.meta.glob('./cases/*.ts', { eager: true }));
