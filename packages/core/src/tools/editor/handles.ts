import { clamp, gap, type Place } from '../../base/arithmetic';
import { sampleEdge } from '../../edges/along-edge';
import { labelPoint } from '../../measure/label-point';
import { featureOf } from '../../painted/read-snapshot';
import type { RingsSnapshot } from '../../painted/snapshot';
import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import { memo } from '../../base/memo';
import { ringsToPaint, type ScreenVertex, type Screen } from '../../dom/screen';
import type { DragTarget, ModelShape, EditableSnapshot } from './model';

/** Something of a shape that can be taken hold of. */
export interface EditHandle {
  shape: ModelShape;
  target: DragTarget;
  pixel: Pixel;
}

export type EditHandleRef = Pick<EditHandle, 'shape' | 'target'>;

/** One ring as it is painted on one world copy. */
export interface ScreenRing {
  dots: ScreenVertex[];
  part: number;
  ring: number;
  line: Position[];
}

/** The steps to a cell's neighbours, in a grid whose rows are 4096 cells long. */
const AROUND = [1, -1, 4095, 4096, 4097, -4095, -4096, -4097];

const ringsOf = /* @__PURE__ */ memo((snapshot: EditableSnapshot): RingsSnapshot =>
  'parts' in snapshot ? snapshot : ringsToPaint(featureOf(snapshot)),
);

const middleOf = /* @__PURE__ */ memo((snapshot: EditableSnapshot): Position | undefined =>
  'center' in snapshot
    ? snapshot.center
    : (labelPoint(snapshot.parts, snapshot.options) ?? snapshot.parts[0]?.[0]?.[0]),
);

export const keyOf = ({ shape, target }: EditHandleRef): string =>
  JSON.stringify([shape.id, target], ['type', 'part', 'ring', 'vertex']);

const isInView = ({ size }: Screen, [x, y]: Place): boolean => x >= 0 && y >= 0 && x <= size[0] && y <= size[1];

export function screenRingsOf(screen: Screen, snapshot: EditableSnapshot): ScreenRing[] {
  const { parts, options } = ringsOf(snapshot);
  return parts.flatMap((rings, part) =>
    rings.flatMap((line, ring) => screen.linesOf(line, options, true).map((dots) => ({ dots, part, ring, line }))),
  );
}

/** The centre handle, where the label stands too, if it is in view. */
export function centreOf(screen: Screen, shape: ModelShape): EditHandle | undefined {
  const middle = middleOf(shape.snapshot);
  const pixel = middle && screen.copies(middle, shape.snapshot.options).find((each) => isInView(screen, each));
  return pixel && { shape, target: { type: 'body' }, pixel };
}

/** A selected shape's handles that are in view and `spacing` pixels apart. The one with the focus is always kept. */
export function handlesOf(
  screen: Screen,
  shape: ModelShape,
  screenRings: ScreenRing[],
  spacing: number,
  focus?: DragTarget,
): EditHandle[] {
  const { snapshot } = shape;
  const handles: EditHandle[] = [];
  const taken = new Map<number, Pixel>();
  const cellOf = (pixel: Pixel): number => Math.floor(pixel[0] / spacing) + 4096 * Math.floor(pixel[1] / spacing);
  function isFree(pixel: Pixel): boolean {
    const cell = cellOf(pixel);
    if (taken.has(cell) || !isInView(screen, pixel)) return false;
    return AROUND.every((step) => {
      const other = taken.get(cell + step);
      return !other || gap(pixel, other) >= spacing;
    });
  }
  function add(target: DragTarget, pixel: Pixel): void {
    taken.set(cellOf(pixel), pixel);
    handles.push({ shape, target, pixel });
  }

  if ('center' in snapshot) {
    for (const { line, dots } of screenRings) {
      // The rim runs anticlockwise to the north, so this is its east.
      const [lng, lat] = line.at(-1 - (line.length >> 2))!;
      const east = screen.project([lng + screen.turnOf(line[0], [dots[0][0], dots[0][1]]), lat]);
      const pixel = [east, ...dots].find((each) => isInView(screen, each));
      if (pixel) return [{ shape, target: { type: 'radius' }, pixel: [pixel[0], pixel[1]] }];
    }
    return [];
  }

  if (focus?.type === 'vertex') {
    const position = snapshot.parts[focus.part]?.[focus.ring]?.[focus.vertex];
    if (position) for (const pixel of screen.copies(position, snapshot.options)) add(focus, pixel);
  }
  // Vertices first, so that they have their places before the middles of edges do.
  for (const type of ['vertex', 'insert'] as const) {
    for (const { part, ring, line, dots } of screenRings) {
      const corners = dots.filter((dot) => dot[3]);
      corners.forEach((dot, i) => {
        const vertex = dot[2];
        let pixel: Pixel = [dot[0], dot[1]];
        if (vertex === line.length) return;
        if (type === 'insert') {
          const next = corners[i + 1];
          if (next[2] !== vertex + 1 || gap(pixel, next) < 3 * spacing) return;
          const [a, b] = [line[vertex], line[next[2] % line.length]];
          const turn = screen.turnOf(a, pixel);
          const [lng, lat] = sampleEdge(a, b, snapshot.options, 2)[1];
          pixel = screen.project([lng + turn, lat]);
        }
        if (isFree(pixel)) add({ type, part, ring, vertex }, pixel);
      });
    }
  }
  const rank = ({ target }: EditHandle): number =>
    'part' in target
      ? (target.part * 2 ** 12 + target.ring) * 2 ** 24 + 2 * target.vertex + +(target.type === 'insert')
      : 0;
  return handles.sort((a, b) => rank(a) - rank(b));
}

/** The nearest point of a shape's outline within `reach` pixels. */
export function edgeAt(
  shape: ModelShape,
  screenRings: ScreenRing[],
  [x, y]: Pixel,
  reach: number,
): EditHandle | undefined {
  let found: EditHandle | undefined;
  for (const { part, ring, line, dots } of screenRings) {
    for (let i = 1; i < dots.length; i++) {
      const [[ax, ay], [bx, by, edge, isVertex]] = [dots[i - 1], dots[i]];
      const [dx, dy, vertex] = [bx - ax, by - ay, isVertex ? edge - 1 : edge];
      const t = clamp(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy), 0, 1);
      const pixel: Pixel = [ax + t * dx, ay + t * dy];
      if (!(gap(pixel, [x, y]) < reach && vertex < line.length)) continue;
      reach = gap(pixel, [x, y]);
      const target: DragTarget = shape.kind === 'circle' ? { type: 'radius' } : { type: 'insert', part, ring, vertex };
      found = { shape, target, pixel };
    }
  }
  return found;
}
