import { type OnStage, rounded } from './attributes.ts';

/** Names and credits come from the model's file, and stay text. */
const escaped = (text: string): string => text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

/** What no attribute says. It holds none of the model's text. */
function script({ time, speed, circling, light, preset }: OnStage): string {
  const circle = `
  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  requestAnimationFrame(function circle(now) {
    if (!calm.matches) viewer.light = \`${preset ?? ''} \${(${rounded(light.azimuth)} + now * 0.036) % 360}deg ${rounded(light.elevation)}deg\`;
    requestAnimationFrame(circle);
  });`;
  return `
  const viewer = document.querySelector('cel-viewer');
  Object.assign(viewer, { currentTime: ${rounded(time)}, timeScale: ${rounded(speed)} });${circling ? circle : ''}
  document.querySelector('#unserved').hidden = location.protocol !== 'file:';`;
}

export function pageHtml(stage: OnStage, attributes: Record<string, string | boolean>): string {
  const { title, author, licence } = stage.credits;
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    typeof value === 'string' ? `${name}="${escaped(value)}"` : value ? name : [],
  );
  const background = /^#[\da-f]+$/i.test(stage.background) ? stage.background : 'white';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>
  body { margin: 0; height: 100dvh; display: grid; grid-template: minmax(0, 1fr) auto / 100%; background: ${background}; }
  cel-viewer { display: block; width: 100%; height: 100%; }
  cel-viewer:not(:defined) { background: url(${attributes.poster}) center / contain no-repeat; }
  footer { max-height: 40dvh; overflow: auto; padding: 10px 16px; background: #1d1f27; color: #e8eaf0; font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
  h1 { display: inline; font: inherit; font-weight: 600; }
  p { margin: 6px 0 0; white-space: pre-wrap; }
</style>
<script type="module" src="viewer/index.js"></script>

<cel-viewer
  ${written.join('\n  ')}
></cel-viewer>

<footer>
  <h1>${escaped(title)}</h1>${author ? ` by ${escaped(author)}` : ''}
  ${licence ? `<details><summary>Terms</summary><p>${escaped(licence)}</p></details>` : ''}
  <p id="unserved" hidden>This is only the poster. Put the folder on a web host, or serve it, to see the model.</p>
</footer>

<script>${script(stage)}
</script>
</html>
`;
}
