import type { Clip, Image } from '@celkit/character';
import { prepareCharacter } from '@celkit/character';
import { builtInLooks, lookFiles, lookRoles, validateLook } from '@celkit/look';
import { decodeImage, expandInput, type InputFile, listModels, loadMotion } from '../load/index.ts';
import { createMascot } from '../mascot/index.ts';
import { type Opened, openCharacter, prepareInWorker } from '../open/index.ts';
import { createPoser } from '../pose/index.ts';
import { capture, defaultBackground, defaultLight, frameCamera, Renderer } from '../render/index.ts';
import type { StillRequest, StillResult } from './request.ts';

async function readImage({ path, content }: InputFile): Promise<Image> {
  const source = content instanceof Blob ? content : await fetch(content.url);
  return decodeImage(path, new Uint8Array(await source.arrayBuffer()));
}

async function openModel({ files, images, look }: StillRequest): Promise<Opened> {
  const roles = look && lookRoles(look);
  if (!files) {
    const source = createMascot();
    return { source, prepared: prepareCharacter(source, { roles }) };
  }
  const expanded = await expandInput(files);
  const model = expanded.includes(files[0]) ? files[0] : listModels(expanded)[0];
  const extraImages = look && lookFiles(look).filter((file) => !images?.some(({ path }) => path === file));
  const opened = await openCharacter({ model, files: expanded, extraImages, roles });
  const { source } = opened;
  const ownRoles = !look && source.look ? lookRoles(validateLook(source.look, source.fileName)) : {};
  return Object.keys(ownRoles).length ? { source, prepared: await prepareInWorker(source, ownRoles) } : opened;
}

async function open(request: StillRequest): Promise<Opened> {
  const [opened, ...images] = await Promise.all([openModel(request), ...(request.images ?? []).map(readImage)]);
  opened.prepared.character.images = [...opened.prepared.character.images, ...images];
  return opened;
}

function toBase64(bytes: Uint8Array): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  return new Promise((resolve) => {
    reader.onload = () => resolve((reader.result as string).replace(/^[^,]*,/, ''));
  });
}

// A series of stills of one model loads it, and compiles its shaders, once.
const renderers = new Map<boolean, Renderer>();
let last: { key: string; opened: Opened } | undefined;

/** Draws one picture through the same stages as the page. */
export async function renderStill(request: StillRequest): Promise<StillResult> {
  const { width, height, antialias = true } = request;
  const key = JSON.stringify([
    request.files,
    request.images,
    request.look && [lookFiles(request.look), lookRoles(request.look)],
    !request.look,
  ]);
  if (last?.key !== key) last = { key, opened: await open(request) };
  const { source, prepared } = last.opened;
  const look = request.look ?? (source.look ? validateLook(source.look, source.fileName) : builtInLooks['star-rail']);

  const poser = createPoser(prepared);
  let clip: Clip | undefined;
  if (request.motion) clip = await loadMotion(request.motion, prepared.character);
  else if (request.time !== undefined || !request.files) clip = prepared.character.clips[0];
  poser.update(clip, request.time ?? 0);

  const renderer = renderers.get(antialias) ?? new Renderer(document.createElement('canvas'), { antialias });
  renderers.set(antialias, renderer);
  const performer = { prepared, pose: poser.pose };
  const lookWarnings = renderer.stage([performer], [{ look, off: request.off, view: request.view }]);
  const shot = {
    camera: { ...frameCamera(performer, request.frame ?? 'body', width / height, request.bearing), ...request.camera },
    light: request.light ?? defaultLight,
    background: request.background ?? defaultBackground,
    pixelRatio: 1,
  };
  return {
    pixels: await toBase64(capture(renderer, shot, width, height, antialias).data),
    triangles: source.mesh.indices.length / 3,
    materials: source.materials.map(({ name }, index) => ({ name, role: prepared.parts[index].role })),
    warnings: [...prepared.character.warnings, ...(clip?.warnings ?? []), ...lookWarnings],
    report: prepared.report,
  };
}
