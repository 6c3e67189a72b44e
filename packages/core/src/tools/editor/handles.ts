import { clamp, gap, type XY } from '../../base/arithmetic';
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
  vertices: ScreenVertex[];
  part: number;
  ring: number;
  line: Position[];
}

/** The offsets to a cell's neighbours, in a grid whose rows are 4096 cells long. */
const AROUND = [1, -1, 4095, 4096, 4097, -4095, -4096, -4097];

const paintedRings = /* @__PURE__ */ memo((snapshot: EditableSnapshot): RingsSnapshot =>
  'parts' in snapshot ? snapshot : ringsToPaint(featureOf(snapshot)),
);

const middleOf = /* @__PURE__ */ memo((snapshot: EditableSnapshot): Position | undefined =>
  'center' in snapshot
    ? snapshot.center
    : (labelPoint(snapshot.parts, snapshot.options) ?? snapshot.parts[0]?.[0]?.[0]),
);

export const keyOf = ({ shape, target }: EditHandleRef): string =>
  JSON.stringify([shape.id, target], ['type', 'part', 'ring', 'vertex']);

export const isInView = ({ size }: Screen, [x, y]: XY): boolean => x >= 0 && y >= 0 && x <= size[0] && y <= size[1];

export function screenRingsOf(screen: Screen, snapshot: EditableSnapshot): ScreenRing[] {
  const { parts, options } = paintedRings(snapshot);
  return parts.flatMap((rings, part) =>
    rings.flatMap((line, ring) =>
      screen.linesOf(line, options, true).map((vertices) => ({ vertices, part, ring, line })),
    ),
  );
}

/** The centre handle, where the label stands too, if it is in view. */
export function centreOf(screen: Screen, shape: ModelShape): EditHandle | undefined {
  const middle = middleOf(shape.snapshot);
  const pixel = middle && screen.copies(middle, shape.snapshot.options).find((each) => isInView(screen, each));
  return pixel && { shape, target: { type: 'body' }, pixel };
}

/** The places on screen that handles have taken, so that no two lie within `spacing` pixels. */
class HandleGrid {
  readonly #taken = new Map<number, Pixel>();
  readonly #spacing: number;

  constructor(spacing: number) {
    this.#spacing = spacing;
  }

  take(pixel: Pixel): void {
    this.#taken.set(this.#cellOf(pixel), pixel);
  }

  isFree(pixel: Pixel): boolean {
    const cell = this.#cellOf(pixel);
    if (this.#taken.has(cell)) return false;
    return AROUND.every((offset) => {
      const other = this.#taken.get(cell + offset);
      return !other || gap(pixel, other) >= this.#spacing;
    });
  }

  #cellOf(pixel: Pixel): number {
    return Math.floor(pixel[0] / this.#spacing) + 4096 * Math.floor(pixel[1] / this.#spacing);
  }
}

/** At the east of a circle's rim, or else wherever that is in view. */
function radiusHandles(screen: Screen, shape: ModelShape, rims: ScreenRing[]): EditHandle[] {
  for (const { line, vertices } of rims) {
    // The rim runs anticlockwise to the north, so this is its east.
    const [lng, lat] = line.at(-1 - (line.length >> 2))!;
    const east = screen.project([lng + screen.turnOf(line[0], [vertices[0][0], vertices[0][1]]), lat]);
    const pixel = [east, ...vertices].find((each) => isInView(screen, each));
    if (pixel) return [{ shape, target: { type: 'radius' }, pixel: [pixel[0], pixel[1]] }];
  }
  return [];
}

/** The middle of the edge from a vertex, on the world copy of that vertex's `pixel`. */
export function edgeMiddle(
  screen: Screen,
  { options }: EditableSnapshot,
  line: Position[],
  vertex: number,
  pixel: Pixel,
): Pixel {
  const [from, to] = [line[vertex], line[(vertex + 1) % line.length]];
  const [lng, lat] = sampleEdge(from, to, options, 2)[1];
  return screen.project([lng + screen.turnOf(from, pixel), lat]);
}

/** The order of focus: along each ring in turn. */
function rankOf({ target }: EditHandle): number {
  if (!('part' in target)) return 0;
  return (target.part * 2 ** 12 + target.ring) * 2 ** 24 + 2 * target.vertex + (target.type === 'insert' ? 1 : 0);
}

/** A selected shape's handles that are in view and `spacing` pixels apart. The one with the focus is always kept. */
export function handlesOf(
  screen: Screen,
  shape: ModelShape,
  rings: ScreenRing[],
  spacing: number,
  focus?: DragTarget,
): EditHandle[] {
  const { snapshot } = shape;
  if ('center' in snapshot) return radiusHandles(screen, shape, rings);

  const handles: EditHandle[] = [];
  const grid = new HandleGrid(spacing);
  function add(target: DragTarget, pixel: Pixel): void {
    grid.take(pixel);
    handles.push({ shape, target, pixel });
  }

  if (focus?.type === 'vertex') {
    const position = snapshot.parts[focus.part]?.[focus.ring]?.[focus.vertex];
    if (position) for (const pixel of screen.copies(position, snapshot.options)) add(focus, pixel);
  }
  // Vertices first, so that they have their places before the middles of edges do.
  for (const type of ['vertex', 'insert'] as const) {
    for (const { part, ring, line, vertices } of rings) {
      const corners = vertices.filter(([, , , isVertex]) => isVertex);
      corners.forEach(([x, y, vertex], i) => {
        if (vertex === line.length) return;
        let pixel: Pixel = [x, y];
        if (type === 'insert') {
          const next = corners[i + 1];
          if (next[2] !== vertex + 1 || gap(pixel, next) < 3 * spacing) return;
          pixel = edgeMiddle(screen, snapshot, line, vertex, pixel);
        }
        if (isInView(screen, pixel) && grid.isFree(pixel)) add({ type, part, ring, vertex }, pixel);
      });
    }
  }
  return handles.sort((a, b) => rankOf(a) - rankOf(b));
}

/** The nearest point of a shape's boundary within `reach` pixels. */
export function edgeAt(
  shape: ModelShape,
  screenRings: ScreenRing[],
  [x, y]: Pixel,
  reach: number,
): EditHandle | undefined {
  let found: EditHandle | undefined;
  for (const { part, ring, line, vertices } of screenRings) {
    for (let i = 1; i < vertices.length; i++) {
      const [[ax, ay], [bx, by, edge, isVertex]] = [vertices[i - 1], vertices[i]];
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
