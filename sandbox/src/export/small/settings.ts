export interface Small {
  /** The longest side that an image may have. */
  textureSize: number;
}

export const usualSmall: Small = { textureSize: 2048 };
