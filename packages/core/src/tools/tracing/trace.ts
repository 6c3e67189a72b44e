import { gap } from '../../base/arithmetic';
import { RADIANS } from '../../base/longitude';
import { emitter, type Handle } from '../../base/emitter';
import { optionsObject, settingsOf } from '../../input/options';
import { check, oneOf, POSITIVE, TEXT } from '../../input/option-checks';
import { progressOf, stepAlong, type PathProgress } from '../../tracking/checkpoints';
import type { Position } from '../../base/types';
import type { Pixel, Unsubscribe } from '../../ports/map-port';
import type { MarkerTools } from '../markers/marker-tools';
import { overlay, projectLine } from '../../dom/overlay';
import type { PointerPort } from '../../ports/pointer-port';
import { followPresses, type DragHandler } from '../../dom/presses';
import { INK, pen } from './ink';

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
}

/** However small the radius, a press this many pixels off takes hold. */
const MIN_REACH = 16;
const AHEAD = '#7b8794';

/** Follows the pointer or a marker through a path's vertices, in order. */
export function traceOn<Marker>(
  port: PointerPort,
  path: Position[],
  options: TraceOptions<Marker> | undefined,
  markerOf: (marker: Marker) => [tools: MarkerTools, onDrop: (listener: () => void) => Unsubscribe],
): TraceHandle {
  const { radius = 50, units = 'pixels', marker, color = INK } = optionsObject(options);
  check('radius', radius, POSITIVE);
  check('units', units, oneOf(['pixels', 'metres']));
  check('color', color, TEXT);
  const followed = marker == null ? undefined : markerOf(marker);
  const ground = settingsOf(port.painting());
  // A map that has no view yet says so here, before anything is added to it.
  projectLine(port, path.slice(0, 1));
  const tool = emitter<TraceEvents>('progress', 'finish', 'release');
  let reached = 0;
  let cursor = followed?.[0].port.get();
  let isRemoved = false;

  const getProgress = (): PathProgress => progressOf(reached, path.length);
  function onScreen(from: Position, to: Position, pixels: number): (checkpoint: Position) => boolean {
    const [a, b] = projectLine(port, [from, to]);
    const passes = stepAlong(a, b, pixels, { ...ground, edges: 'planar' });
    return (checkpoint) => passes(projectLine(port, [from, checkpoint])[1]);
  }
  const step = (from: Position, to: Position) =>
    units === 'pixels' ? onScreen(from, to, radius) : stepAlong(from, to, radius, ground);

  function radiusAt([x, y]: Position): number {
    if (units === 'pixels') return radius;
    const rise = ground.edges === 'planar' ? radius : Math.min(90, radius / ground.earthRadius / RADIANS);
    const [a, b] = projectLine(port, [
      [x, y],
      [x, y > 0 ? y - rise : y + rise],
    ]);
    return gap(a, b);
  }

  const layer = overlay(port, draw, 'ground');
  const target = pen(layer.svg, 'trace-next', color, 0.2);
  const whole = pen(layer.svg, 'trace-path', AHEAD, 0.5);
  const stops = pen(layer.svg, 'trace-ahead', AHEAD);
  const done = pen(layer.svg, 'trace-done', color);
  const passed = pen(layer.svg, 'trace-reached', color);
  const tip = pen(layer.svg, 'trace-cursor', color, 0.6);

  function draw(): void {
    if (isRemoved) return;
    const line = projectLine(port, path);
    const dots = line.map((pixel) => [pixel]);
    target(path[reached] ? 2 * radiusAt(path[reached]) : 0, dots.slice(reached, reached + 1));
    whole(4, [line]);
    stops(10, dots.slice(reached));
    done(6, [line.slice(0, reached)]);
    passed(12, dots.slice(0, reached));
    tip(22, cursor ? [[port.project(cursor)]] : []);
  }

  function move(position: typeof cursor): void {
    const before = reached;
    const passes = position && step(cursor ?? position, position);
    while (path[reached] && passes?.(path[reached])) reached++;
    cursor = position;
    draw();
    if (reached === before) return;
    const progress = getProgress();
    tool.emit('progress', progress);
    if (progress.finished) tool.emit('finish', progress);
  }
  const release = (): void => tool.emit('release', getProgress());

  /** Whether a press is at the next checkpoint or on the trail that leads to it. */
  const takesHold = (press: Position): boolean =>
    reached < path.length &&
    path.slice(0, reached + 1).some((to, i) => {
      const from = path[i - 1] ?? to;
      return step(from, to)(press) || onScreen(from, to, MIN_REACH)(press);
    });

  tool.onRemove(layer.remove, port.onRemove(tool.handle.remove), () => (isRemoved = true));
  if (followed) {
    const [tools, onDrop] = followed;
    const moved = (): unknown => isRemoved || move(tools.port.get());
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
    tool.onRemove(followPresses(port, { press }).remove);
  }
  draw();

  return {
    ...tool.handle,
    getProgress,
    reset() {
      reached = 0;
      draw();
    },
  };
}
