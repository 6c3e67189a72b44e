import { nearestCopy } from '../base/longitude';
import type { Position } from '../base/types';
import { addHtml, addSvg, updateElement, PINNED } from './elements';
import type { Level, MapPort, Pixel } from '../ports/map-port';
import { all } from './subscriptions';

/** A layer over a map, in the container's own pixels, that lets the pointer through. */
export interface MapOverlay {
  root: HTMLElement;
  svg: SVGElement;
  remove(): void;
}

/** `redraw` is called whenever the view changes. Without a level it lies over all of the map's panes. */
export function overlay(port: MapPort, redraw?: () => void, level?: Level): MapOverlay {
  const cover = { ...PINNED, width: '100%', height: '100%' };
  const root = addHtml(port.container, 'div', 'overlay', {
    ...cover,
    // Not `hidden`, which the browser would scroll to a focused child at the rim.
    overflow: 'clip',
    pointerEvents: 'none',
    // Above Leaflet's panes and below its controls.
    zIndex: 750,
  });
  // Leaflet's style sheet would lift an SVG in a pane above its siblings.
  const svg = addSvg(root, 'svg', 'canvas', { ...cover, zIndex: 'auto' }, { 'aria-hidden': true });

  // A map's panes have no size to inherit.
  function fit(): void {
    if (!level) return;
    const [width, height] = port.size();
    updateElement(root, { width: `${width}px`, height: `${height}px` });
  }
  fit();
  const remove = all(
    level && port.hold(root, level),
    port.onViewChange(() => {
      fit();
      redraw?.();
    }),
    port.onBlindZoom?.((isRunning) => updateElement(root, { opacity: isRunning ? 0 : '' })),
    () => root.remove(),
  );
  return { root, svg, remove };
}

/** A line's pixels, all on the world copy of its first point. */
export function projectLine(port: MapPort, line: Position[]): Pixel[] {
  const perspective = port.perspective?.();
  if (perspective) {
    let [lng] = perspective.sight.center;
    return line.map(([x, y]) => perspective.see([(lng = nearestCopy(x, lng)), y]).slice(0, 2) as Pixel);
  }
  const world = port.worldWidth?.();
  const pixels = line.map((position) => port.project(position));
  for (let i = 1; world && i < pixels.length; i++)
    pixels[i][0] += world * Math.round((pixels[i - 1][0] - pixels[i][0]) / world);
  return pixels;
}
