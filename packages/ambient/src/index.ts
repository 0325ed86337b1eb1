export {
  type Equirectangular,
  type Harmonics,
  harmonicsFromColors,
  harmonicsFromEquirectangular,
} from './harmonics.ts';
export * from './parameters.ts';
