import { emitter, type Handle } from '../../base/emitter';
import { optionsObject } from '../../input/options';
import { check, oneOf, POSITIVE, TEXT } from '../../input/option-checks';
import { progressOf, type PathProgress } from '../../tracking/checkpoints';
import type { Position } from '../../base/types';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import type { MarkerTools } from '../markers/marker-tools';
import { overlay, projectLine } from '../../dom/overlay';
import type { PointerPort } from '../../ports/pointer-port';
import { PressTracker, type DragHandler } from '../../dom/presses';
import { INK, pathPainter } from './ink';
import { checkpointReach } from './reach';

export interface TraceOptions<Marker> {
  /** How near to a checkpoint counts. Default: 50. */
  radius?: number;
  /** Of the radius. Metres are the map's own units on a flat map. Default: `'pixels'`. */
  units?: 'pixels' | 'metres';
  /** A marker to follow in place of the pointer. */
  marker?: Marker;
  /** Of the part done, the next checkpoint and the cursor. */
  color?: string;
}

type TraceEvents = Record<'progress' | 'finish' | 'release', PathProgress>;

export interface TraceHandle extends Handle<TraceEvents> {
  getProgress(): PathProgress;
  /** Starts again from the first checkpoint. */
  reset(): void;
  /** Changes how near counts from the next move on, in the same units. Progress stays. */
  setRadius(radius: number): void;
}

/** Follows the pointer or a marker through a path's vertices, in order. */
export function traceOn<Marker>(
  port: PointerPort,
  path: Position[],
  options: TraceOptions<Marker> | undefined,
  markerOf: (marker: Marker) => [tools: MarkerTools, onDrop: (listener: () => void) => Unsubscribe],
): TraceHandle {
  const { radius = 50, units = 'pixels', marker, color = INK } = optionsObject(options);
  check('units', units, oneOf(['pixels', 'metres']));
  check('color', color, TEXT);
  function reachOf(radius: number) {
    check('radius', radius, POSITIVE);
    return checkpointReach(port, radius, units);
  }
  const followed = marker == null ? undefined : markerOf(marker);
  let reach = reachOf(radius);
  // A map that has no view yet says so here, before anything is added to it.
  projectLine(port, path.slice(0, 1));
  const tool = emitter<TraceEvents>('progress', 'finish', 'release');
  let reached = 0;
  let cursor = followed?.[0].port.get();
  let isRemoved = false;

  const getProgress = (): PathProgress => progressOf(reached, path.length);

  const layer = overlay(port, draw, 'ground');
  const paint = pathPainter(layer.svg, color);

  function draw(): void {
    if (isRemoved) return;
    const next = path[reached];
    paint(projectLine(port, path), reached, next ? reach.pixelsAt(next) : 0, cursor ? port.project(cursor) : undefined);
  }

  function move(position: typeof cursor): void {
    const before = reached;
    const passes = position && reach.along(cursor ?? position, position);
    while (path[reached] && passes?.(path[reached])) reached++;
    cursor = position;
    draw();
    if (reached === before) return;
    const progress = getProgress();
    tool.emit('progress', progress);
    if (progress.finished) tool.emit('finish', progress);
  }
  const release = (): void => tool.emit('release', getProgress());

  /** Whether a press is at the next checkpoint or on the way that leads to it. */
  const takesHold = (press: Position): boolean =>
    reached < path.length && path.slice(0, reached + 1).some((to, i) => reach.takesPress(path[i - 1] ?? to, to, press));

  tool.onRemove(layer.remove, port.onRemove(tool.handle.remove), () => {
    isRemoved = true;
  });
  if (followed) {
    const [tools, onDrop] = followed;
    const moved = (): void => {
      if (!isRemoved) move(tools.port.get());
    };
    tools.watch(tool, moved);
    tool.onRemove(onDrop(release));
    // Where the marker starts counts too, once the caller has had time to listen.
    queueMicrotask(moved);
  } else {
    const end = (): void => {
      move(null);
      release();
    };
    const drag: DragHandler = { isStroke: true, move: (pixel) => move(port.unproject(pixel)), drop: end, cancel: end };
    const press = (pixel: Pixel) => (takesHold(port.unproject(pixel)) ? drag : undefined);
    tool.onRemove(new PressTracker(port, { press }).remove);
  }
  draw();

  return {
    ...tool.handle,
    getProgress,
    reset() {
      reached = 0;
      draw();
    },
    setRadius(radius) {
      reach = reachOf(radius);
      draw();
    },
  };
}
