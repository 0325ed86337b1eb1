import { declareInputs, type Host, type Terms, worldLight } from '@celkit/shading';

/** Unpacks the normal that the pose pass stores in the w of a position. */
function unpackedNormal(name: string, texel: string): Terms {
  return `
    float ${name}High = floor(${texel}.w / 4096.0);
    vec2 ${name}Folded = vec2(${name}High, ${texel}.w - 4096.0 * ${name}High) / 2047.0 - 1.0;
    float ${name}Z = 1.0 - abs(${name}Folded.x) - abs(${name}Folded.y);
    varying vec3 ${name} = normalize(vec3(${name}Folded + sign(${name}Folded) * min(${name}Z, 0.0), ${name}Z));`;
}

/** Vertices come from the pose pass's texture. Each half of it has the positions, so one fetch serves a pass. */
export const host: Host = {
  terms: `
    vec4 posed = texture2D(posedMap, meshTexel);
    varying vec3 worldPosition = posed.xyz;
    ${unpackedNormal('worldNormal', 'posed')}

    vec4 posedSmooth = texture2D(posedMap, meshTexel + vec2(0.0, 0.5));
    vec3 smoothPosition = posedSmooth.xyz;
    ${unpackedNormal('smoothNormal', 'posedSmooth')}

    vec3 edgeStart = texture2D(posedMap, meshEnds.xy).xyz;
    vec3 edgeEnd = texture2D(posedMap, meshEnds.zw).xyz;
    vec3 edgeLeft = texture2D(posedMap, meshWings.xy).xyz;
    vec3 edgeRight = texture2D(posedMap, meshWings.zw).xyz;

    // The canvas may hold one tile of a larger picture.
    vec2 pictureCoord = fragCoord.xy + bufferOffset;
    vec2 pictureUv = fragCoord.xy / canvasSize;
    ${worldLight}`,
  presamples: true,
  stencil: true,
  inputs: [
    ...declareInputs('vertex', 'vec2 meshTexel\nvec4 meshEnds meshWings'),
    ...declareInputs('frame', 'vec2 bufferOffset canvasSize'),
    ...declareInputs('actor', 'sampler2D posedMap'),
  ],
};

/** For a context with `EXT_sRGB`. */
export const decodingHost: Host = { ...host, decodesSrgb: true };
