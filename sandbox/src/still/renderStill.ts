import type { Clip } from '@celkit/character';
import { lookOfGame, prepareCharacter, statedFiles } from '@celkit/character';
import {
  builtInLooks,
  type Look,
  lightPresets,
  lookCorrections,
  lookFiles,
  lookSettles,
  validateLook,
} from '@celkit/look';
import { decodeLookImages, expandInput, listModels, loadMotion } from '../load/index.ts';
import { createMascot } from '../mascot/index.ts';
import { type Opened, openCharacter, prepareInWorker } from '../open/index.ts';
import { createPoser } from '../pose/index.ts';
import { relaxedClip } from '../pose/relaxed.ts';
import { backgroundOf } from '../render/frame.ts';
import { capture, defaultBackground, defaultLight, frameCamera, Renderer } from '../render/index.ts';
import { describeModel, describeView } from './describe.ts';
import type { StillRequest, StillResult } from './request.ts';

/** The look that a model brings: its own, or its game's. */
function lookOf({ source, prepared }: Opened): Look {
  return source.look ? validateLook(source.look, source.fileName) : builtInLooks[lookOfGame(prepared.game)];
}

async function openModel({ files, images, look, statements }: StillRequest): Promise<Opened> {
  const corrections = { ...(look && { ...lookCorrections(look), lookSettles: lookSettles(look) }), ...statements };
  if (!files) {
    const source = createMascot();
    return { source, prepared: prepareCharacter(source, corrections) };
  }
  const expanded = await expandInput(files);
  const model = expanded.includes(files[0]) ? files[0] : listModels(expanded)[0];
  const besideModel = look ? lookFiles(look).filter((file) => !images?.some(({ path }) => path === file)) : [];
  const extraImages = [...besideModel, ...statedFiles(statements)];
  const opened = await openCharacter({ model, files: expanded, extraImages, corrections });
  const { source } = opened;
  const own = lookCorrections(lookOf(opened));
  const corrects = !look && (own.game || Object.keys({ ...own.roles, ...own.parts }).length > 0);
  return corrects ? { source, prepared: await prepareInWorker(source, { ...own, ...statements }) } : opened;
}

async function open(request: StillRequest): Promise<Opened> {
  const opened = await openModel(request);
  const { character } = opened.prepared;
  const added = await decodeLookImages(request.look ?? lookOf(opened), request.images ?? [], character.images);
  character.images = [...character.images, ...added.map(({ image }) => image)];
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
let renderer: Renderer | undefined;
let last: { key: string; opened: Opened } | undefined;

/** Draws one picture through the same stages as the page. */
export async function renderStill(request: StillRequest): Promise<StillResult> {
  const { width, height, antialias = true } = request;
  const key = JSON.stringify([
    request.files,
    request.images,
    request.statements,
    request.look && [lookFiles(request.look), lookCorrections(request.look), request.look.images],
    !request.look,
  ]);
  if (last?.key !== key) last = { key, opened: await open(request) };
  const { prepared } = last.opened;
  const look = request.look ?? lookOf(last.opened);

  const poser = createPoser(prepared);
  let clip: Clip | undefined;
  if (request.motion) clip = await loadMotion(request.motion, prepared.character);
  else if (request.pose === 'relaxed') clip = relaxedClip(prepared);
  else if (request.time !== undefined || !request.files) clip = prepared.character.clips[0];
  poser.update(clip, request.time ?? 0);

  // Stills are supersampled instead: some rasterisers' multisampling lets specks of a hidden hull through.
  renderer ??= new Renderer(document.createElement('canvas'), { antialias: false });
  const performer = { prepared, pose: poser.pose };
  const lookWarnings = renderer.stage([performer], [{ look, off: request.off, view: request.view }]);
  const preset = request.preset && lightPresets[request.preset];
  const shot = {
    camera: { ...frameCamera(performer, request.frame ?? 'body', width / height, request.bearing), ...request.camera },
    light: request.light ?? (preset ? { azimuth: preset.azimuth, elevation: preset.elevation } : defaultLight),
    preset: request.preset,
    background: request.background ?? (preset ? backgroundOf(preset) : defaultBackground),
    pixelRatio: 1,
  };
  return {
    pixels: await toBase64(capture(renderer, shot, width, height, antialias).data),
    ...describeModel(last.opened, look),
    view: describeView(prepared, shot),
    warnings: [...prepared.character.warnings, ...(clip?.warnings ?? []), ...lookWarnings],
    report: prepared.report,
    images: last.opened.source.images.map(({ name }) => name),
  };
}
