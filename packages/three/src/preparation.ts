// Loaded only for a model that needs it: an exported GLB does not, and this is two fifths of the package.
export { prepareInSteps, prepareSceneryInSteps } from '@celkit/character';
