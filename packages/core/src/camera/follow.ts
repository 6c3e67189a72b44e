import { fitView, isInView, type Fit, type Framing } from './fit';
import type { Targets } from './targets';
import type { Viewport, CameraView } from './view';

/** Zooming in must leave this much room to spare, or markers on the verge would flip the zoom back and forth. */
const BUNCHED_SHARE = 0.8;

/** A new fit, if a target has come within half the padding of an edge, or a whole zoom level is going to waste. */
export function refit(targets: Targets, viewport: Viewport, framing: Framing, view: CameraView): Fit | undefined {
  const fit = fitView(targets, viewport, framing);
  const pixelsAway = Math.hypot(fit.view.x - view.x, fit.view.y - view.y) * viewport.plane.scaleAt(view.zoom);
  // The map's limits may allow nothing better.
  if (pixelsAway < 1 && Math.abs(fit.view.zoom - view.zoom) < 0.001) return undefined;
  if (!(viewport.lens?.shows ?? isInView)(targets, viewport, view, framing.padding)) return fit;
  if (fit.view.zoom < view.zoom + 0.999) return undefined;
  const smaller = { ...viewport, width: viewport.width * BUNCHED_SHARE, height: viewport.height * BUNCHED_SHARE };
  return fitView(targets, smaller, framing).view.zoom >= view.zoom + 0.999 ? fit : undefined;
}
