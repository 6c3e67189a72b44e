import type { Feature, FeatureCollection, GeoJsonProperties, Geometry, MultiPolygon, Polygon } from 'geojson';
import type { FenceOptions, GeoJSONInput, Shape } from '../base/types';
import { copyOf } from '../geojson/to-geojson';
import { readAmount } from '../input/option-checks';
import { settingsOf } from '../input/options';
import { isObject } from '../input/point';
import { readList, readOperands, zoneOf, type Zone } from './operands';
import { Assembler } from './overlay/assembly';
import { Graph, halfEdge } from './overlay/graph';
import { groupBy } from './overlay/int-list';
import { Overlay, type Operand } from './overlay/overlay';
import type { Result } from './overlay/results';
import { Thinning } from './thinning';

/** For an edge that bounds some operands: each as `2 * operand`, plus 1 if it lies below the edge. */
type Sides = number[];

/** A border between the same operands, from one junction to the next. `sides` are those of its first edge. */
interface Arc {
  vertices: number[];
  sides: Sides;
}

/** The edges that bound some operand, as a graph of their own. */
function bordersOf(overlay: Overlay): { graph: Graph; sidesOf: (edge: number) => Sides } {
  const { nodes, from, to, lattice } = overlay.graph;
  const ends: number[] = [];
  const sides: Sides[] = [];
  overlay.eachEdge((edge, cover) => {
    const changed = cover.changed();
    if (!changed.length) return;
    ends.push(nodes[from[edge]], nodes[to[edge]]);
    sides.push(changed.map((operand) => 2 * operand + +cover.has(operand)));
  });
  const graph = new Graph(lattice, ends);
  return { graph, sidesOf: (edge) => sides[graph.sources[edge]] };
}

/** An arc ends where borders meet, and at vertices that must stay. A ring that meets none starts in the west. */
function arcsOf(
  { from, to, nodes }: Graph,
  sidesOf: (edge: number) => Sides,
  mustStay: (vertex: number) => boolean,
): Arc[] {
  const { order, starts } = groupBy(2 * from.length, nodes.length, (end) => (end & 1 ? to : from)[end >> 1]);
  const isEnd = new Uint8Array(nodes.length).map(
    (_, vertex) => +(starts[vertex + 1] - starts[vertex] !== 2 || mustStay(vertex)),
  );
  const isTaken = new Uint8Array(from.length);
  const arcs: Arc[] = [];
  function follow(start: number, edge: number): void {
    const arc = { vertices: [start], sides: sidesOf(edge) };
    for (let vertex = start; !isTaken[edge];) {
      isTaken[edge] = 1;
      vertex = from[edge] + to[edge] - vertex;
      arc.vertices.push(vertex);
      if (!isEnd[vertex]) edge = (order[starts[vertex]] >> 1) + (order[starts[vertex] + 1] >> 1) - edge;
    }
    if (arc.vertices.length > 1) arcs.push(arc);
  }
  isEnd.forEach((ends, vertex) => {
    for (let at = starts[vertex]; ends && at < starts[vertex + 1]; at++)
      if (!isTaken[order[at] >> 1]) follow(vertex, order[at] >> 1);
  });
  for (let edge = 0; edge < from.length; edge++) if (!isTaken[edge]) follow(from[edge], edge);
  return arcs;
}

function simplified(operands: Operand[], style: FenceOptions, metres: number): Result[] {
  const { edges, earthRadius } = settingsOf(style);
  // Edges of another model, and circles, have moved a little before they are thinned.
  const isRedrawn =
    edges !== 'planar' &&
    operands.some(({ members }) => members.some(({ circle, settings }) => circle || settings.edges !== edges));
  const redrawing = Math.min(0.25, Math.max(metres / 10, 0.005));
  const overlay = new Overlay(operands, style, { tolerance: redrawing });
  const { lattice, isCut } = overlay.map;
  const { graph, sidesOf } = bordersOf(overlay);
  const arcs = arcsOf(graph, sidesOf, (vertex) => {
    const [x, y] = lattice.positionOf(graph.nodes[vertex]);
    return edges !== 'planar' && (Math.abs(y) === 90 || (isCut && Math.abs(x) === 180));
  });
  const tolerance =
    edges === 'planar' ? metres * lattice.scale : Math.max(metres - (isRedrawn ? 0.25 : 0), 0) / earthRadius;
  const thinning = new Thinning(
    graph,
    arcs.map(({ vertices }) => vertices),
    edges,
    tolerance,
  );

  const ends: number[] = [];
  const chords: { sides: Sides; isTurned: boolean }[] = [];
  for (const { vertices, sides } of arcs) {
    const kept = thinning.thin(vertices);
    for (let i = 1; i < kept.length; i++) {
      ends.push(graph.nodes[kept[i - 1]], graph.nodes[kept[i]]);
      chords.push({ sides, isTurned: kept[i - 1] < kept[i] !== vertices[0] < vertices[1] });
    }
  }
  const thinned = new Graph(lattice, ends);
  const halves = operands.map((): number[] => []);
  thinned.sources.forEach((source, edge) => {
    const { sides, isTurned } = chords[source];
    for (const side of sides) halves[side >> 1].push(halfEdge(edge, ((side & 1) === 1) !== isTurned));
  });
  const assembler = new Assembler(thinned);
  return halves.map((own) => overlay.resultOf(assembler.polygonsOf(own)));
}

/**
 * Takes vertices away while no border moves by more than `metres`. The features of a collection are simplified
 * together: a border that they share stays shared, and no gap or overlap is made.
 */
export function simplify<P = GeoJsonProperties>(
  shapes: FeatureCollection<Polygon | MultiPolygon, P>,
  metres: number,
  options?: FenceOptions,
): FeatureCollection<Polygon | MultiPolygon, P>;
export function simplify(
  shapes: GeoJSONInput & { features: unknown },
  metres: number,
  options?: FenceOptions,
): FeatureCollection;
export function simplify(shape: Shape & { features?: undefined }, metres: number, options?: FenceOptions): Zone;
export function simplify(shape: Shape, metres: number, options?: FenceOptions): Zone | FeatureCollection;
export function simplify(
  shape: unknown,
  metres: number,
  options?: FenceOptions,
): Zone | FeatureCollection<Geometry | null> {
  readAmount('metres', metres);
  const isCollection = isObject(shape) && shape.type === 'FeatureCollection';
  const entries: [number, unknown][] = isCollection ? readList(shape, options) : [[0, shape]];
  const { operands, style } = readOperands(entries, options);
  const zones = new Map(
    simplified(operands, style, metres).map((result, i) => [entries[i][0], zoneOf(result, entries[i][1])]),
  );
  if (!isCollection) return zones.get(0)!;
  // Points and lines keep their places.
  const features = Array.from(shape.features as Feature[], (feature, i) => zones.get(i) ?? copyOf(feature));
  return { type: 'FeatureCollection', features };
}
