import { emitter, type Handle } from '../../emitter';
import { optionError, optionsObject } from '../../input/options';
import type { Position } from '../../types';
import { overlay, projectLine } from '../overlay';
import type { PointerPort } from '../pointer-port';
import { stepsTo } from '../stroke';
import { pen, readColor } from './ink';
import { onPresses } from './presses';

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
export function recordOn<Point>(
  port: PointerPort,
  toPoint: (position: Position) => Point,
  options?: StrokeOptions,
): StrokeHandle<Point> {
  const { spacing = 20, color } = optionsObject(options);
  if (!(Number.isFinite(spacing) && spacing >= 1)) throw optionError('spacing', spacing, 'at least 1 pixel');
  const ink = readColor(color);
  const tool = emitter<StrokeEvents<Point>>('step', 'finish', 'cancel');
  let path: Position[] = [];
  let directions: number[] = [];
  let pointer: Position;

  const draw = (): void => line(4, [path.length ? projectLine(port, [...path, pointer]) : []]);
  const layer = overlay(port, () => path.length && draw());
  const line = pen(layer.svg, 'stroke', ink);

  function add(position: Position, direction: number): void {
    path.push(position);
    directions.push(direction);
    tool.emit('step', { position: toPoint(position), direction });
  }
  /** The last sample is projected anew, as the map may have moved under the pointer. */
  function stepsOf(length: number) {
    const [from, to] = projectLine(port, [path.at(-1)!, pointer]);
    return stepsTo(from, to, length);
  }

  tool.onRemove(
    layer.remove,
    port.onRemove(tool.handle.remove),
    onPresses(port, {
      start(position) {
        path = [position];
        directions = [];
        return true;
      },
      move(position) {
        pointer = position;
        const steps = stepsOf(spacing).map(({ pixel, direction }) => [port.unproject(pixel), direction] as const);
        draw();
        for (const step of steps) add(...step);
      },
      end(isLifted) {
        // A stroke ends where it was lifted, so its last step may be short. A tap is no stroke.
        const isStroke = isLifted && directions.length;
        const [rest] = isStroke ? stepsOf(1) : [];
        if (rest) add(pointer, rest.direction);
        const points = path.splice(0).map((position) => toPoint(position));
        draw();
        if (isStroke) tool.emit('finish', { path: points, directions });
        else tool.emit('cancel', undefined);
      },
    }),
  );
  return tool.handle;
}
