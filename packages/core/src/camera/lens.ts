// Fits on a turned or tilted map, or a globe. No formula gives them, so they are searched for.
import { clamp } from '../base/arithmetic';
import { nearestCopy, RADIANS } from '../base/longitude';
import type { Position } from '../base/types';
import { opticsOf, type Optics, type Sight } from './sight';
import { boxAround } from './span';
import { NO_REACH, type Targets } from './targets';
import { keepInBounds, type CameraView, type Lens, type Sides, type Viewport } from './view';

type Mark = [position: Position, reach: Sides];

/** Left, top, right and bottom of the icons on screen, the marks that reach there, and one that is hidden. */
interface Spread {
  box: number[];
  outermost: Mark[];
  hidden?: Mark;
}

/** In zoom levels: how far from the fit of a north-up map the search goes, in what steps, and how closely. */
const ZOOM_RANGE = 6;
const ZOOM_STEP = 0.5;
const ZOOM_GRAIN = 1e-4;
/** In pixels. */
const SLACK = 0.01;
const MAX_ROUNDS = 30;

function marksOf({ xy, runs, fixed }: Targets, middle = 0): Mark[] {
  const marks: Mark[] = [];
  runs.forEach(([start, reach], i) => {
    for (let at = start; at < (runs[i + 1]?.[0] ?? xy.length); at += 2)
      marks.push([[nearestCopy(xy[at], middle), xy[at + 1]], reach]);
  });
  for (let at = 0; at < fixed.length; at += 2) marks.push([[fixed[at], fixed[at + 1]], NO_REACH]);
  return marks;
}

function spreadOf(marks: Mark[], { see }: Optics): Spread {
  const spread: Spread = { box: [Infinity, Infinity, -Infinity, -Infinity], outermost: [] };
  for (const mark of marks) {
    const [x, y, hidden] = see(mark[0]);
    const { left, top, right, bottom } = mark[1];
    if (hidden) spread.hidden = mark;
    [x - left, y - top, x + right, y + bottom].forEach((at, side) => {
      if (side < 2 ? at < spread.box[side] : at > spread.box[side])
        [spread.box[side], spread.outermost[side]] = [at, mark];
    });
  }
  return spread;
}

/** The box inside a share of the padding. Padding that leaves no room shrinks to half of the map. */
function roomIn({ width, height }: Viewport, { left, top, right, bottom }: Sides, share = 1): number[] {
  const shareOf = (size: number, padding: number): number => share * (padding < size ? 1 : size / 2 / padding);
  const [across, down] = [shareOf(width, left + right), shareOf(height, top + bottom)];
  return [left * across, top * down, width - right * across, height - bottom * down];
}

const isWithin = ({ box, hidden }: Spread, room: number[], slack: number): boolean =>
  !hidden && box.every((at, side) => (side < 2 ? room[side] - at : at - room[side]) <= slack);

export function lensOf(sight: Sight): Lens {
  const opticsAt = ({ x, y, zoom }: CameraView, { plane }: Viewport): Optics =>
    opticsOf({ ...sight, center: plane.unproject(x, y), zoom });

  /** Moves a view until the icons are in the middle of the room, by Newton's method. */
  function centred(marks: Mark[], { x, y, zoom }: CameraView, viewport: Viewport, room: number[]): CameraView {
    const pixel = 1 / viewport.plane.scaleAt(zoom);
    const missAt = (dx: number, dy: number): number[] => {
      const { box } = spreadOf(marks, opticsAt({ x: x + dx * pixel, y: y + dy * pixel, zoom }, viewport));
      return [0, 1].map((axis) => (box[axis] + box[axis + 2] - room[axis] - room[axis + 2]) / 2);
    };
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const miss = missAt(0, 0);
      if (Math.hypot(...miss) < SLACK / 10) break;
      const [[a, c], [b, d]] = [missAt(0.1, 0), missAt(0, 0.1)].map((moved) =>
        moved.map((at, axis) => 10 * (at - miss[axis])),
      );
      const step = [b * miss[1] - d * miss[0], c * miss[0] - a * miss[1]].map((part) => part / (a * d - b * c));
      const share = Math.min(1, viewport.height / 2 / Math.hypot(...step));
      if (!(share > 0)) break;
      x += step[0] * share * pixel;
      y = clamp(y + step[1] * share * pixel, 0, sight.worldSize);
    }
    return { x, y, zoom };
  }

  /** Nothing if no zoom shows them all, as when they lie all round a globe. */
  function closest(
    marks: Mark[],
    flat: CameraView,
    viewport: Viewport,
    room: number[],
    maxZoom: number,
  ): CameraView | undefined {
    const [west, north, east, south] = boxAround(marks.flatMap(([position]) => viewport.plane.project(position)));
    const reach = Math.hypot(east - west, south - north);
    const plainCentres = [0, 0.25, 0.5, 1].map((ahead) => ({
      x: (west + east) / 2 + ahead * reach * Math.sin(sight.bearing * RADIANS),
      y: (north + south) / 2 - ahead * reach * Math.cos(sight.bearing * RADIANS),
    }));
    const tryAt = (start: CameraView, zoom: number): CameraView | undefined => {
      // Near a globe's horizon icons cannot be moved to the middle, but a view of them, or from past them, may do.
      const views = [
        centred(marks, { ...start, zoom }, viewport, room),
        ...plainCentres.map((at) => ({ ...at, zoom })),
      ];
      return views.find((view) => isWithin(spreadOf(marks, opticsAt(view, viewport)), room, SLACK));
    };
    let tooClose = clamp(Math.min(flat.zoom + ZOOM_RANGE, maxZoom), viewport.minZoom, viewport.maxZoom);
    let best = tryAt(flat, tooClose);
    while (!best) {
      if (tooClose <= Math.max(flat.zoom - ZOOM_RANGE, viewport.minZoom)) return undefined;
      const zoom = Math.max(tooClose - ZOOM_STEP, viewport.minZoom);
      best = tryAt(flat, zoom);
      if (!best) tooClose = zoom;
    }
    while (tooClose - best.zoom > ZOOM_GRAIN) {
      const zoom: number = (tooClose + best.zoom) / 2;
      const view = tryAt(best, zoom);
      if (view) best = view;
      else tooClose = zoom;
    }
    const { zoomSnap, minZoom } = viewport;
    const snapped = zoomSnap && Math.max(Math.floor(best.zoom / zoomSnap + 1e-6) * zoomSnap, minZoom);
    return zoomSnap ? centred(marks, { ...best, zoom: snapped }, viewport, room) : best;
  }

  return {
    fit(targets, viewport, { padding, maxZoom }, flat, middle) {
      const [all, room] = [marksOf(targets, middle), roomIn(viewport, padding)];
      const limit = Math.min(maxZoom, viewport.maxZoom) < Infinity ? maxZoom : flat.zoom + ZOOM_STEP;
      // Only a few marks decide a fit. Those that a trial leaves outside join them.
      const deciding = new Set<Mark>();
      let view = flat;
      for (let round = 0; round < MAX_ROUNDS; round++) {
        const { outermost, hidden } = spreadOf(all, opticsAt(view, viewport));
        const count = deciding.size;
        for (const mark of [...outermost, hidden]) if (mark) deciding.add(mark);
        if (deciding.size === count) break;
        const found = closest([...deciding], flat, viewport, room, limit);
        if (!found) return flat;
        view = found;
      }
      return keepInBounds(view, viewport);
    },
    shows(targets, viewport, view, padding) {
      const marks = marksOf(targets, viewport.plane.unproject(view.x, view.y)[0]);
      return isWithin(spreadOf(marks, opticsAt(view, viewport)), roomIn(viewport, padding, 0.5), 1);
    },
    boxInView(view, viewport) {
      const { ground, see } = opticsAt(view, viewport);
      const { width, height } = viewport;
      const shares = sight.isGlobe ? Array.from({ length: 17 }, (_, i) => i / 16) : [0, 1];
      const xy = shares.flatMap((x) => shares.flatMap((y) => ground([x * width, y * height]).slice(0, 2) as number[]));
      const [lng] = viewport.plane.unproject(view.x, view.y);
      for (const pole of sight.isGlobe ? [-90, 90] : []) {
        const [x, y, hidden] = see([0, pole]);
        if (!hidden && x >= 0 && x <= width && y >= 0 && y <= height) xy.push(lng - 180, pole, lng + 180, pole);
      }
      return boxAround(xy);
    },
  };
}
