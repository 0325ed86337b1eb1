export { exportGlb } from '../../export/index.ts';
