import type { SceneSettings } from '@celkit/look';
import type { PassContext } from '../drawList.ts';
import type { DrawState } from '../gpu/commands.ts';
import type { Draw } from '../gpu/gpu.ts';
import { parameterValues } from '../plan/values.ts';
import type { Graph } from '../shader/link.ts';
import { Packed } from '../shader/packing.ts';

/** A draw of one large triangle that ignores depth, with the scene's parameters. */
export function screenDraw(
  { gpu, frame }: PassContext,
  graph: Graph,
  state: DrawState,
  scene: SceneSettings,
  values: Draw['values'] = {},
): Draw {
  const command = gpu.commands.get(graph, { depth: { enable: false }, ...state });
  const all = { ...parameterValues(command.program.uniforms, scene.parameters), ...values };
  return { ...gpu.fullScreen, command, frame, values: all, packed: new Packed(command.offsets, all) };
}
