import { namePattern, type Program, type Stage } from '@celkit/shading';
import type { Shader } from '../draw/backend.ts';
import { chunkText, hasTerm, usesName } from '../draw/programs.ts';
import { lightMacros } from './internals.ts';

const include = (names: string): string => names.replace(/\w+\s*/g, (name) => `#include <${name.trim()}>\n`);

const pose = (normal: string): string => `
${include('morphtarget_pars_vertex skinning_pars_vertex')}
vec3 posedPosition, posedNormal, posedTint;
void pose() {
vec3 objectNormal = ${normal};
${include('morphinstance_vertex begin_vertex morphnormal_vertex morphtarget_vertex skinbase_vertex skinnormal_vertex skinning_vertex')}
posedPosition = transformed;
posedNormal = objectNormal;
posedTint = vec3(1.0);
#ifdef USE_INSTANCING
mat3 turn = mat3(instanceMatrix);
posedPosition = (instanceMatrix * vec4(transformed, 1.0)).xyz;
posedNormal = turn * (objectNormal / vec3(dot(turn[0], turn[0]), dot(turn[1], turn[1]), dot(turn[2], turn[2])));
#endif
#ifdef USE_INSTANCING_COLOR
posedTint = instanceColor;
#endif
}`;

const gatherLights = `
${include('lights_pars_begin shadowmap_pars_fragment')}
vec4 gathered, firstKey, secondKey, shares;
vec2 banding;
float passing;
void addLight(IncidentLight light, vec3 place, vec3 normal) {
#if NUM_DIR_LIGHTS + SUN_COUNT == 1 && NUM_POINT_LIGHTS + NUM_SPOT_LIGHTS + NUM_RECT_AREA_LIGHTS == 0
gathered.w = mix(1.0, passing, shares.z);
#else
vec3 way = normalize(light.direction);
vec2 isKey = step(0.999999, vec2(
  dot(way, normalize(firstKey.xyz - place * firstKey.w)), dot(way, normalize(secondKey.xyz - place * secondKey.w))));
float facing = saturate(2.0 * dot(normal, light.direction));
float left = max(1.0 - dot(isKey, shares.xy), 0.0);
gathered.rgb += left * RECIPROCAL_PI * light.color * lightBands(facing, fwidth(facing), banding.x, banding.y);
gathered.w = max(gathered.w - dot(isKey, shares.zw) * (1.0 - passing), 0.0);
#endif
passing = 1.0;
}
${lightMacros}
vec4 gatherLights(vec3 normal, vec3 shadowPlace, vec4 firstPlace, vec4 secondPlace, vec4 keyShares, vec2 bands) {
gathered = vec4(0.0, 0.0, 0.0, 1.0);
passing = 1.0;
firstKey = firstPlace;
secondKey = secondPlace;
shares = keyShares;
banding = bands;
${include('lights_fragment_begin')}
#ifdef RE_IndirectDiffuse
gathered.rgb += irradiance * RECIPROCAL_PI;
#endif
return gathered;
}`;

/** Terms get a suffix, and varyings another, because three's own code has many of the same names. */
function printStage(program: Program, stage: Stage): { head: string; body: string } {
  const { varyings } = program;
  const terms = new Set([...stage.statements, ...varyings].map(({ name }) => name));
  const rename = (word: string): string => {
    if (word === 'fragCoord') return 'gl_FragCoord';
    if (word === 'facing') return '(gl_FrontFacing ? 1.0 : -1.0)';
    return terms.has(word) ? `${word}_` : word;
  };
  const head = [
    ...stage.attributes.map(({ type, name }) => `attribute ${type} ${name};`),
    ...stage.uniforms.map(({ type, name }) => `uniform ${type} ${name};`),
    ...varyings.map(({ type, name }) => `varying ${type} ${name}_;`),
    chunkText(program, stage),
  ];
  const body = stage.statements.map(({ type, name, code }) => {
    const isVarying = varyings.some((varying) => varying.name === name);
    return `${isVarying ? '' : type} ${name}_ = ${code.replace(namePattern, rename)};`;
  });
  return { head: head.join('\n'), body: body.join('\n') };
}

export interface GlslShaders {
  vertexShader: string;
  fragmentShader: string;
  lights: boolean;
}

/** `shadow` is for three's shadow maps, whose cameras only three knows. Its `clipPosition` is in the scene's space. */
export function printShaders(
  program: Program,
  output: Shader['output'] | 'shadow',
  hasSunLights: boolean,
): GlslShaders {
  const lights = hasTerm(program.fragment, 'sceneLight');
  const posed = usesName(program.vertex, 'posed');
  const smooth = hasTerm(program.vertex, 'smoothNormal');
  const inView = hasTerm(program.vertex, 'viewPosition') && output !== 'shadow';
  const isFinished = program.uniforms.some(({ name }) => name === 'exposure');
  const clips = inView || output === 'shadow';
  const inPicture = inView && (output === 'color' || output === 'mark');
  const vertex = printStage(program, program.vertex);
  const fragment = printStage(program, program.fragment);
  const when = (condition: boolean, text: string): string => (condition ? text : '');
  const common = `${include('common')}${when(lights, 'varying vec3 vViewPosition;')}`;
  const vertexShader = `${common}
invariant gl_Position;
uniform float sceneScale;
${when(smooth, 'attribute vec3 restSmoothNormal;')}
${when(posed, pose(smooth ? 'restSmoothNormal' : 'normal'))}
${when(clips, include('clipping_planes_pars_vertex'))}
${when(inPicture, include('fog_pars_vertex logdepthbuf_pars_vertex'))}
${when(lights, include('shadowmap_pars_vertex'))}
${vertex.head}
void main() {
${when(posed, 'pose();')}
${vertex.body}
gl_Position = ${output === 'shadow' ? 'projectionMatrix * viewMatrix * clipPosition_' : 'clipPosition_'};
${when(output === 'points', 'gl_PointSize = 1.0;')}
${when(inView, 'vec4 mvPosition = vec4(viewPosition_ * sceneScale, 1.0);')}
${when(output === 'shadow', 'vec4 mvPosition = viewMatrix * clipPosition_;')}
${when(clips, include('clipping_planes_vertex'))}
${when(inPicture, `${include('fog_vertex logdepthbuf_vertex')}#if defined(USE_LOGARITHMIC_DEPTH_BUFFER)\nvFragDepth = 1.0 - mvPosition.z;\n#endif`)}
${when(lights, `vViewPosition = -mvPosition.xyz;\nvec4 worldPosition = vec4(shadowPlace_, 1.0);\nvec3 transformedNormal = normalMatrix * posedNormal;\n${include('shadowmap_vertex')}`)}
}`;
  const fragmentShader = `${common}
#define SUN_COUNT ${hasSunLights ? 'NUM_SUN_LIGHTS' : 0}
${when(clips, include('clipping_planes_pars_fragment'))}
${when(inPicture, include('fog_pars_fragment logdepthbuf_pars_fragment'))}
${fragment.head}
${when(lights, gatherLights)}
void main() {
${fragment.body}
${when(hasTerm(program.fragment, 'kept'), 'if (kept_ < 0.0) discard;')}
vec4 diffuseColor = pixel_;
${when(clips, include('clipping_planes_fragment'))}
gl_FragColor = diffuseColor;
${when(inPicture, include('logdepthbuf_fragment'))}
${when(output === 'color', include(`${when(!isFinished, 'tonemapping_fragment')} colorspace_fragment ${when(inPicture, 'fog_fragment')}`))}
${when(output === 'color', include('premultiplied_alpha_fragment'))}
${when(output === 'mark', include('colorspace_fragment'))}
}`;
  return { vertexShader, fragmentShader, lights };
}
