import { gap } from '../base/arithmetic';
import { excessTurns, RADIANS, takesShortWay } from '../base/longitude';
import { sampleEdge } from '../edges/along-edge';
import type { StoredFeature } from '../fence/stored';
import { partsOfGeometry } from '../input/polygons';
import type { RingsSnapshot } from '../painted/snapshot';
import type { FenceOptions, Position } from '../base/types';
import type { MapPort, Pixel } from '../ports/map-port';
import { clippedPath } from './clipped-path';

/** A painted point, the edge that runs on from it, and whether it is that edge's first vertex. */
export type ScreenVertex = [x: number, y: number, edge: number, isVertex?: boolean];

/** Where the world repeats, `lng` is the line's middle longitude, which runs on past 180° and so tells its copy. */
export type ScreenLine = ScreenVertex[] & { lng?: number };

/** One view of a map, on which longitudes run on past 180°. */
export interface Screen {
  size: Pixel;
  /** The same for two screens that show the same. */
  key: string;
  project(position: Position): Pixel;
  /** The degrees, in whole turns, from a position to its copy at a pixel. */
  turnOf(position: Position, pixel: Pixel): number;
  /** A line on every world copy in view, without the vertices that could not be seen. */
  linesOf(line: Position[], options: FenceOptions, isClosed: boolean): ScreenLine[];
  /** A position on every world copy in view. */
  copies(position: Position, options: FenceOptions): Pixel[];
  /** SVG path data, cut to the view: browsers misplace lines that end millions of pixels away. */
  path(lines: ScreenVertex[][], isClosed: boolean): string;
}

const MARGIN = 40;
/** Vertices closer than this many pixels are painted as one. */
const GRAIN = 2;
/** In degrees. A narrower edge hardly leaves the box of its ends, under any model. */
const NARROW = 0.05;
/** In degrees. On a globe, a longer edge may pass through the view with both ends out of sight. */
const GLOBE_STEP = 10;

/** One bit for each side of a box that a point lies beyond. */
const sidesOf = (x: number, y: number, box: number[]): number =>
  +(x < box[0]) | (+(y < box[1]) << 1) | (+(x > box[2]) << 2) | (+(y > box[3]) << 3);

/** The open rings by which a stored shape is painted. Those of a cap run on past 180°. */
export function ringsToPaint({ geometry, ringfence }: StoredFeature): RingsSnapshot {
  const isCap = ringfence.circle && ringfence.edges !== 'planar';
  return {
    parts: partsOfGeometry(geometry).map((rings) => rings.map((ring) => ring.slice(0, -1))),
    options: isCap ? { edges: 'lnglat', antimeridian: 'literal' } : ringfence,
  };
}

/** The view's box and a pixel's size in degrees, so that most vertices of a large shape need never be projected. */
function groundOf(clipBox: number[], unproject: (pixel: Pixel) => Position, isCustom: boolean) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  const grain = [Infinity, Infinity];
  for (const y of [clipBox[1], clipBox[3]]) {
    for (const x of [clipBox[0], clipBox[2]]) {
      const [here, right, below] = [unproject([x, y]), unproject([x + GRAIN, y]), unproject([x, y + GRAIN])];
      for (const axis of [0, 1]) {
        // A custom projection's view may hold a pole, and so is not bounded by its corners.
        box[axis] = isCustom ? -Infinity : Math.min(box[axis], here[axis]);
        box[axis + 2] = isCustom ? Infinity : Math.max(box[axis + 2], here[axis]);
        grain[axis] = Math.min(grain[axis], Math.hypot(right[axis] - here[axis], below[axis] - here[axis]));
      }
    }
  }
  return { box, grain };
}

/** A line's longitudes without a jump at 180°, their range, and the sum of its latitudes. */
function unwrapped(at: (i: number) => Position, count: number, edges: FenceOptions['edges'], isShortest: boolean) {
  const xs = new Float64Array(count);
  let [west, east, northing] = [Infinity, -Infinity, 0];
  for (let i = 0; i < count; i++) {
    const x = at(i)[0];
    const turns = i && isShortest ? excessTurns(x - xs[i - 1]) : 0;
    // A step from -180 to 180 before a meridian spans the world, as in a world box.
    const spans = turns && Math.abs(x) === 180 && edges !== 'geodesic' && x === -at(i - 1)[0] && x === at(i + 1)[0];
    xs[i] = spans ? x : x - 360 * turns;
    west = Math.min(west, xs[i]);
    east = Math.max(east, xs[i]);
    northing += at(i)[1];
  }
  return { xs, west, east, northing };
}

const surrounds = (vertices: ScreenVertex[], size: Pixel): boolean =>
  [0, 1].every((axis) => [-1, 1].every((way) => vertices.some((at) => way * (+at[axis]! - size[axis] / 2) > 0)));

export function screenOf(port: MapPort): Screen {
  const size = port.size();
  const [width, height] = size;
  const clipBox = [-MARGIN, -MARGIN, width + MARGIN, height + MARGIN];
  const painted = port.painting().edges;
  const perspective = port.perspective?.();
  const isGlobe = !!perspective?.sight.isGlobe;
  const isCustom = isGlobe || !!port.projection?.();
  const hiddenOf = (position: Position): number => (perspective ? perspective.see(position)[2] : 0);
  /** Whether an edge may come into sight or leave it between its ends. */
  const mayHide = (a: Position, b: Position): boolean =>
    hiddenOf(a) !== hiddenOf(b) || (isGlobe && gap(a, b) > GLOBE_STEP);
  const world = port.worldWidth?.();
  const [middle] = port.unproject([width / 2, height / 2]);

  function project(position: Position): Pixel {
    if (perspective) return perspective.see(position).slice(0, 2) as Pixel;
    const pixel = port.project(position);
    if (world) pixel[0] += world * Math.round((position[0] - middle) / 360 - (pixel[0] - width / 2) / world);
    return pixel;
  }

  function unproject(pixel: Pixel): Position {
    if (perspective) return perspective.unproject(pixel);
    const position = port.unproject(pixel);
    if (world) position[0] += 360 * Math.round((pixel[0] - width / 2) / world - (position[0] - middle) / 360);
    return position;
  }

  const { box, grain } = groundOf(clipBox, unproject, isCustom);
  if (isGlobe) {
    // Its corners may be in space. A pixel spans least in the middle, as it does on a flat map at that zoom.
    const { worldSize, zoom, center } = perspective!.sight;
    grain.fill((180 * Math.cos(center[1] * RADIANS)) / worldSize / 2 ** zoom);
  }

  /** Whether `bend` has added a point that is not hidden to the line in hand. */
  let hasSeenBend = false;

  /** Adds the points between two vertices, halving the edge for as long as it visibly bends. */
  function bend(
    vertices: ScreenVertex[],
    a: Position,
    b: Position,
    from: ScreenVertex,
    to: ScreenVertex,
    options: FenceOptions,
    depth = 0,
  ): void {
    const half = sampleEdge(a, b, options, 2)[1];
    const vertex: ScreenVertex = [...project(half), from[2]];
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const stray = Math.abs(dx * (vertex[1] - from[1]) - dy * (vertex[0] - from[0])) / gap(from, to);
    const reach = clipBox.map((side, i) => side + (i < 2 ? -2 : 2) * stray);
    const isSeen = !(sidesOf(from[0], from[1], reach) & sidesOf(to[0], to[1], reach));
    // An edge across the equator bends both ways, and has its middle on the chord.
    if (depth > 20 || (!mayHide(a, b) && (depth ? !(stray > 1 && isSeen) : gap(from, to) < 8))) return;
    bend(vertices, a, half, from, vertex, options, depth + 1);
    vertices.push(vertex);
    hasSeenBend ||= !hiddenOf(half);
    bend(vertices, half, b, vertex, to, options, depth + 1);
  }

  function linesOf(line: Position[], options: FenceOptions, isClosed: boolean): ScreenLine[] {
    const { edges = 'lnglat', pole } = options;
    const isRound = edges !== 'planar' && painted !== 'planar';
    const isShortest = isRound && takesShortWay(options);
    const bends = isRound && (edges !== painted || isGlobe);
    const count = line.length && line.length + +isClosed;
    const at = (i: number): Position => line[i % line.length];
    const { xs, west, east, northing } = unwrapped(at, count, edges, isShortest);

    const all: ScreenLine[] = [];
    const repeats = isRound && !isCustom;
    const lastTurn = repeats ? (box[2] - west) / 360 : 0;
    for (let turn = repeats ? Math.ceil((box[0] - east) / 360) : 0; count && turn <= lastTurn; turn++) {
      const shift = 360 * turn;
      const place = (i: number): Position => [xs[i] + shift, at(i)[1]];
      const sides = (i: number): number => sidesOf(xs[i] + shift, at(i)[1], box);
      const isWide = (i: number): boolean =>
        bends && Math.max(Math.abs(xs[i + 1] - xs[i]), isGlobe ? Math.abs(at(i + 1)[1] - at(i)[1]) : 0) > NARROW;
      const vertices: ScreenLine = [];
      if (repeats) vertices.lng = (west + east) / 2 + shift;
      hasSeenBend = false;
      for (let i = 0, kept = 0; i < count; i++) {
        if (i && i < count - 1) {
          if (Math.abs(xs[i] - xs[kept]) < grain[0] && Math.abs(at(i)[1] - at(kept)[1]) < grain[1]) continue;
          if (sides(i) & sides(kept) & sides(i + 1) && !isWide(i) && !isWide(i - 1)) continue;
        }
        const pixel = project(place(i));
        const vertex: ScreenVertex = [pixel[0], pixel[1], i, !hiddenOf(place(i))];
        // A long stretch that follows skipped vertices is the last of their edges.
        const from = i && isWide(i - 1) ? i - 1 : kept;
        if (i && (isWide(i - 1) || mayHide(place(from), place(i))))
          bend(vertices, place(from), place(i), [...project(place(from)), i - 1], vertex, options);
        vertices.push(vertex);
        kept = i;
      }
      if (isClosed && repeats && xs[0] !== xs[count - 1]) {
        const cap = (pole ? pole === 'north' : northing > 0) ? 89.9 : -89.9;
        for (const i of [count - 1, 0]) vertices.push([...project([xs[i] + shift, cap]), count]);
      }
      // What is wholly beyond the horizon would be drawn along it.
      if (!perspective || hasSeenBend || vertices.some((vertex) => vertex[3]) || surrounds(vertices, size))
        all.push(vertices);
    }
    return all;
  }

  return {
    key: `${size} ${port.unproject([0, 0])} ${port.unproject(size)}`,
    size,
    project,
    turnOf: ([lng], pixel) => (painted === 'planar' ? 0 : 360 * Math.round((unproject(pixel)[0] - lng) / 360)),
    linesOf,
    copies: (position, options) => linesOf([position], options, false).map(([[x, y]]) => [x, y]),
    path: (lines, isClosed) => lines.map((vertices) => clippedPath(vertices, clipBox, isClosed)).join(''),
  };
}
