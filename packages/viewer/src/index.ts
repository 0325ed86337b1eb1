import { CelViewerElement } from './element/CelViewerElement.ts';

export { CelViewerElement };

declare global {
  interface HTMLElementTagNameMap {
    'cel-viewer': CelViewerElement;
  }
}

// A server has no registry, and a page may load two copies.
if (globalThis.customElements && !customElements.get('cel-viewer'))
  customElements.define('cel-viewer', CelViewerElement);
