import type { Node } from 'three/webgpu';
import type { Renderer } from '../draw/backend.ts';
import { createPictureTarget, Post } from '../post/Post.ts';
import type { AnyCel } from '../valueTypes.ts';
import { nodeBackend } from './backend.ts';
import { Hook, tsl } from './internals.ts';

/**
 * A look's bloom, finish and image-space lines over `input`, usually `pass(scene, camera)`. It follows the look of
 * `cel`, and the node's `dispose` frees its targets.
 */
export function celPost(cel: AnyCel, input: Node): Node {
  const post = new Post(nodeBackend, cel);
  const output = createPictureTarget();
  const picture = tsl.convertToTexture(input);
  const hook = new Hook('render', ({ renderer }) => {
    output.setSize(picture.value.image.width, picture.value.image.height);
    post.render(renderer as unknown as Renderer, picture.value, output);
  });
  const node = tsl
    .Fn(() => {
      // Read first, so that three draws it first.
      tsl.property('vec4').assign(picture);
      tsl.nodeObject(hook).toStack();
      return tsl.texture(output.texture, tsl.uv());
    })()
    .context({});
  node.addEventListener('dispose', () => {
    post.dispose();
    output.dispose();
  });
  return node;
}
