import type { Feature, FeatureCollection, GeoJsonProperties, Geometry, MultiPolygon, Polygon } from 'geojson';
import type { FenceOptions, GeoJSONInput, Shape } from '../base/types';
import { copyOf } from '../geojson/to-geojson';
import { readAmount } from '../input/option-checks';
import { settingsOf } from '../input/options';
import { isObject } from '../input/point';
import { readList, readOperands, zoneOf, type Zone } from './operands';
import { Assembler } from './overlay/assembly';
import { Graph, halfEdge } from './overlay/graph';
import { IntList } from './overlay/int-list';
import { MERCATOR_POLE } from './overlay/lattice';
import { Overlay, type Operand } from './overlay/overlay';
import type { Result } from './overlay/results';
import { Thinning } from './thinning';

/** For an edge that bounds some operands: each as `2 * operand`, plus 1 if it lies below the edge. */
type Sides = Int32Array;

/** A border between the same operands, from one junction to the next. `sides` are those of its first edge. */
interface Arc {
  vertices: number[];
  sides: Sides;
}

/** The edges that bound some operand, as a graph of their own. */
function bordersOf(overlay: Overlay): { graph: Graph; sidesOf: (edge: number) => Sides } {
  const { nodes, from, to, lattice } = overlay.graph;
  const sides = new IntList(2 * from.length);
  const [starts, stops] = [new Int32Array(from.length), new Int32Array(from.length)];
  let buried = 0;
  overlay.eachEdge((edge, cover) => {
    starts[edge] = sides.length;
    for (const operand of cover.changed()) sides.push(2 * operand + +cover.has(operand));
    stops[edge] = sides.length;
    if (starts[edge] === stops[edge]) buried++;
  });
  const sidesOf = (edge: number): Sides => sides.items.subarray(starts[edge], stops[edge]);
  if (!buried) return { graph: overlay.graph, sidesOf };
  const [kept, ends] = [new IntList(from.length), new IntList(2 * from.length)];
  for (let edge = 0; edge < from.length; edge++) {
    if (starts[edge] === stops[edge]) continue;
    kept.push(edge);
    ends.push(nodes[from[edge]]);
    ends.push(nodes[to[edge]]);
  }
  const graph = new Graph(lattice, ends.view());
  return { graph, sidesOf: (edge) => sidesOf(kept.items[graph.sources[edge]]) };
}

/** An arc ends where borders meet, and at vertices that must stay. A ring that meets none starts in the west. */
function arcsOf(
  { from, to, nodes, sources }: Graph,
  sidesOf: (edge: number) => Sides,
  mustStay: (vertex: number) => boolean,
): Arc[] {
  // Where two edges meet, their sum leads from one to the other.
  const [degrees, sums] = [new Int32Array(nodes.length), new Int32Array(nodes.length)];
  const given = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) {
    degrees[from[edge]]++;
    degrees[to[edge]]++;
    sums[from[edge]] += edge;
    sums[to[edge]] += edge;
    given[sources[edge]] = edge;
  }
  for (let vertex = 0; vertex < nodes.length; vertex++) if (mustStay(vertex)) degrees[vertex] = 0;
  const isTaken = new Uint8Array(from.length);
  const arcs: Arc[] = [];
  function follow(start: number, edge: number): void {
    const arc = { vertices: [start], sides: sidesOf(edge) };
    for (let vertex = start; !isTaken[edge];) {
      isTaken[edge] = 1;
      vertex = from[edge] + to[edge] - vertex;
      arc.vertices.push(vertex);
      if (degrees[vertex] === 2) edge = sums[vertex] - edge;
    }
    arcs.push(arc);
  }
  for (const edge of given) {
    if (isTaken[edge]) continue;
    if (degrees[from[edge]] !== 2) follow(from[edge], edge);
    else if (degrees[to[edge]] !== 2) follow(to[edge], edge);
  }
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
  const pole = edges === 'mercator' ? MERCATOR_POLE : 90;
  const arcs = arcsOf(graph, sidesOf, (vertex) => {
    const at = 2 * graph.nodes[vertex];
    return edges !== 'planar' && (Math.abs(lattice.xy[at + 1]) === pole || (isCut && Math.abs(lattice.xy[at]) === 180));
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
