import { emitter, type Handle } from '../../base/emitter';
import { optionsObject } from '../../input/options';
import { check, TEXT } from '../../input/option-checks';
import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import { overlay, projectLine } from '../../dom/overlay';
import type { PointerPort } from '../../ports/pointer-port';
import { PressTracker } from '../../dom/presses';
import { samplesTo } from '../../dom/stroke';
import { INK, pen } from './ink';

export interface StrokeOptions {
  /** Pixels between samples, at least 1. Default: 20. */
  spacing?: number;
  /** Of the stroke while it is drawn. */
  color?: string;
}

interface StrokeEvents<Point> {
  /** `direction` is the way from the sample before, in degrees clockwise from up the screen. */
  step: { position: Point; direction: number };
  /** `directions[i]` leads from `path[i]` to `path[i + 1]`. */
  finish: { path: Point[]; directions: number[] };
  cancel: undefined;
}

export type StrokeHandle<Point> = Handle<StrokeEvents<Point>>;

/** Records every stroke on a map until it is removed. */
export function recordOn<Point>(port: PointerPort<Point>, options?: StrokeOptions): StrokeHandle<Point> {
  const { spacing = 20, color = INK } = optionsObject(options);
  check('spacing', spacing, [(value) => Number.isFinite(value) && value >= 1, 'at least 1 pixel']);
  check('color', color, TEXT);
  const tool = emitter<StrokeEvents<Point>>('step', 'finish', 'cancel');
  let path: Position[] = [];
  let directions: number[] = [];
  let pointer: Position;

  const draw = (): void => line(4, [path.length ? projectLine(port, [...path, pointer]) : []]);
  const layer = overlay(port, draw, 'raised');
  const line = pen(layer.svg, 'stroke', color);

  function add(position: Position, direction: number): void {
    path.push(position);
    directions.push(direction);
    tool.emit('step', { position: port.toPoint(position), direction });
  }
  /** The last sample is projected anew, as the map may have moved under the pointer. */
  function samplesOf(length: number) {
    const [from, to] = projectLine(port, [path.at(-1)!, pointer]);
    return samplesTo(from, to, length);
  }

  function move(pixel: Pixel): void {
    pointer = port.unproject(pixel);
    const samples = samplesOf(spacing).map(({ pixel, direction }) => [port.unproject(pixel), direction] as const);
    draw();
    for (const sample of samples) add(...sample);
  }

  function cancel(): void {
    path = [];
    draw();
    tool.emit('cancel', undefined);
  }

  function drop(): void {
    // A tap is no stroke.
    if (!directions.length) return cancel();
    // A stroke ends where it was lifted, so its last step may be short.
    const [rest] = samplesOf(1);
    if (rest) add(pointer, rest.direction);
    const points = path.splice(0).map(port.toPoint);
    draw();
    tool.emit('finish', { path: points, directions });
  }

  const presses = new PressTracker(port, {
    press(pixel) {
      path = [port.unproject(pixel)];
      directions = [];
      return { isStroke: true, move, drop, cancel };
    },
  });
  tool.onRemove(layer.remove, port.onRemove(tool.handle.remove), presses.remove);
  return tool.handle;
}
