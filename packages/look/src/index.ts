export { builtInLooks } from './builtIn.ts';
export * from './channels.ts';
export * from './effects.ts';
export { lookJsonSchema } from './jsonSchema.ts';
export * from './look.ts';
export * from './ownParameters.ts';
export { parseLook } from './parse.ts';
export * from './resolve.ts';
export { validateLook } from './validate.ts';
