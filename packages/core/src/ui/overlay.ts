import { traceEdge } from '../edges/trace';
import type { FenceOptions, Position } from '../types';
import type { MapPort, Pixel } from './map-port';

type Styles = Record<string, string>;

/** Enough for a curve across the whole screen to look smooth. */
const CURVE_PIECES = 48;

/** Starts an element at its parent's corner, from where a transform can place it. */
export const PINNED = { position: 'absolute', left: '0', top: '0' };

/**
 * Adds a styled child. Styles go through the CSS object model, which a strict Content-Security-Policy allows
 * and which, unlike a style sheet, follows the element into a shadow root and goes away with it.
 */
function append<T extends HTMLElement | SVGElement>(parent: Element, child: T, name: string, styles: Styles): T {
  child.classList.add(`ringfence-${name}`);
  Object.assign(child.style, styles);
  return parent.appendChild(child);
}

export const addDiv = (parent: Element, name: string, styles: Styles): HTMLElement =>
  append(parent, parent.ownerDocument.createElement('div'), name, styles);

export const addSvg = (parent: Element, tag: string, name: string, styles: Styles): SVGElement =>
  append(parent, parent.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag), name, styles);

/** A layer over a map, in the container's own pixels, that lets the pointer through. */
export interface Overlay {
  root: HTMLElement;
  svg: SVGElement;
  remove(): void;
}

/** `redraw` is called whenever the view changes. On the `'ground'` it lies under markers, popups and controls. */
export function overlay(port: MapPort, redraw: () => void, level?: 'ground'): Overlay {
  const cover = { ...PINNED, width: '100%', height: '100%' };
  // The z-index is above Leaflet's panes and below its controls.
  const root = addDiv(port.container, 'overlay', {
    ...cover,
    // Not `hidden`, which the browser would scroll to a focused child at the rim.
    overflow: 'clip',
    pointerEvents: 'none',
    zIndex: '750',
  });
  // Leaflet's style sheet would lift an SVG in a pane above its siblings.
  const svg = addSvg(root, 'svg', 'canvas', { ...cover, zIndex: 'auto' });
  svg.setAttribute('aria-hidden', 'true');
  const subscriptions = [
    level && port.ground(root),
    port.onViewChange(() => {
      fit();
      redraw();
    }),
    port.onBlindZoom?.((isRunning) => (root.style.opacity = isRunning ? '0' : '')),
  ];
  // A map's panes have no size to inherit.
  function fit(): void {
    if (level) [root.style.width, root.style.height] = port.size().map((side) => `${side}px`);
  }
  fit();
  return {
    root,
    svg,
    remove() {
      subscriptions.forEach((unsubscribe) => unsubscribe?.());
      root.remove();
    },
  };
}

/** A line's pixels, all on the world copy of its first point. */
export function projectLine(port: MapPort, line: Position[]): Pixel[] {
  const world = port.worldWidth?.();
  const pixels = line.map((position) => port.project(position));
  for (let i = 1; world && i < pixels.length; i++)
    pixels[i][0] += world * Math.round((pixels[i - 1][0] - pixels[i][0]) / world);
  return pixels;
}

/** SVG path data for an edge as its model draws it. */
export function edgePath(port: MapPort, a: Position, b: Position, options: FenceOptions): string {
  const pieces = options.edges === port.painting().edges ? 1 : CURVE_PIECES;
  return `M${projectLine(port, traceEdge(a, b, options, pieces)).join('L')}`;
}

/** Sets attributes, or removes those that are `null`. An unchanged one is left, as an `href` would load again. */
export function writeAttributes(element: Element, attributes: Record<string, string | number | null>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** An id for `url(#id)`. It is random, as another copy of the library may share the page. */
export const uniqueId = (): string => `ringfence-${Math.random().toString(36).slice(2)}`;
