const css = `
:host { display: block; position: relative; width: 300px; height: 400px; contain: strict; }
:host([hidden]), [hidden] { display: none !important; }
canvas, img { position: absolute; inset: 0; width: 100%; height: 100%; }
img { object-fit: contain; pointer-events: none; }
canvas { outline-offset: -3px; }
canvas[tabindex] { cursor: grab; touch-action: pan-y; user-select: none; -webkit-user-select: none; }
canvas[tabindex]:active { cursor: grabbing; }
div { position: absolute; top: 0; left: 0; width: 100%; height: 3px; transform-origin: left; background: currentColor; opacity: 0.4; }
p { position: absolute; inset: auto 12px 12px; margin: 0; padding: 10px 14px; max-height: 70%; overflow: auto; overflow-wrap: anywhere;
  border-radius: 8px; background: #24262e; color: #fff; font: 14px/1.4 system-ui, sans-serif; }
slot { display: block; position: relative; }`;

const keysHint = 'Arrow keys turn the view, and move it with Shift. Plus and minus zoom. Home resets.';

let sheet: CSSStyleSheet | undefined;

function create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, part: string): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.setAttribute('part', part);
  return element;
}

/** What the element shows: the picture, and until then a poster, progress or a message. */
export class Contents {
  readonly canvas = create('canvas', 'canvas');
  readonly #poster = create('img', 'poster');
  readonly #bar = create('div', 'default-progress-bar');
  readonly #message = create('p', 'message');

  constructor(host: HTMLElement) {
    if (!sheet) {
      // Unlike a style element, this needs no exception from a page's content security policy.
      sheet = new CSSStyleSheet();
      sheet.replaceSync(css);
    }
    const root = host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    root.append(this.canvas, this.#poster, this.#bar, this.#message, document.createElement('slot'));
    Object.assign(this.#poster, { alt: '', loading: 'lazy' });
    this.#message.setAttribute('role', 'alert');
    this.canvas.setAttribute('role', 'img');
    this.showProgress(undefined);
    this.showMessage(undefined);
  }

  describe(alt: string | null, hasControls: boolean): void {
    this.canvas.setAttribute('aria-label', [alt ?? '3D character', hasControls && keysHint].filter(Boolean).join('. '));
    if (hasControls) this.canvas.tabIndex = 0;
    else this.canvas.removeAttribute('tabindex');
  }

  showPoster(url: string | null): void {
    this.#poster.hidden = !url;
    if (url && this.#poster.getAttribute('src') !== url) this.#poster.src = url;
  }

  showProgress(share: number | undefined): void {
    this.#bar.hidden = share === undefined;
    this.#bar.style.transform = `scaleX(${share ?? 0})`;
  }

  showMessage(text: string | undefined): void {
    this.#message.hidden = !text;
    this.#message.textContent = text ?? '';
  }
}
