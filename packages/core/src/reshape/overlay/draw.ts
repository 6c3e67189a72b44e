import { treeOrder } from '../../base/box-order';
import { RADIANS, wrapLongitude } from '../../base/longitude';
import type { Position } from '../../base/types';
import { allowance } from '../../edges/densify';
import { geodesic } from '../../edges/geodesic';
import { layOut } from '../../edges/lay-out';
import { POLE_PAD } from '../../edges/outline';
import { cutOpen, latitudeAt, redrawn } from '../../geojson/cut';
import type { Ring } from '../../geojson/ring';
import type { FlatShape } from '../../input/flat-shape';
import { IntList } from './int-list';
import type { Part, Rule } from './labelling';
import { STEP_ON_GLOBE } from './lattice';
import type { EdgeSet } from './edge-set';
import type { WorldMap } from './world-map';

/** Nearer than this to a side of the map or a pole, a vertex would share a cell with it, and is put on it. */
const RIM = 4 * STEP_ON_GLOBE;

/** The points between the ends of an edge of a curved model that keep it well behaved on the map. */
function stopsOn(isGreatCircle: boolean, [ax, ay]: Position, [bx, by]: Position): Position[] {
  // It comes to a pole along a meridian.
  if (Math.abs(ay) === 90) return Math.abs(by) === 90 ? [] : [[bx, ay]];
  if (Math.abs(by) === 90) return [[ax, by]];
  if (!isGreatCircle || Math.abs(bx - ax) < 179) return [];
  // Passing a pole so closely, it is almost two meridians, which must not overlap within one edge.
  const [width, tangent] = [Math.abs(bx - ax) * RADIANS, Math.tan(ay * RADIANS)];
  const slope = (Math.tan(by * RADIANS) - tangent * Math.cos(width)) / Math.sin(width);
  const apex = (Math.atan2(slope, tangent) + Math.PI) % Math.PI;
  const x = ax + (Math.sign(bx - ax) * apex) / RADIANS;
  return apex > 0 && apex < width ? [[x, Math.max(Math.min(geodesic.yAt(ax, ay, bx, by, x), 90 - RIM), RIM - 90)]] : [];
}

/** Draws shapes on a map, as the edges of an overlay. */
export class Drawing {
  readonly parts: Part[] = [];
  /** Whether a knife runs along a side of the map. */
  cutsSide = false;
  private readonly map: WorldMap;
  /** How far, in metres, an edge of another model may move. */
  private readonly tolerance: number;
  private readonly spend = allowance();
  /** The nodes of all lines, where each starts, and its part's label. A ring has its first node again at its end. */
  private readonly nodes = new IntList(1024);
  private readonly lineStarts = [0];
  private readonly lineLabels: number[] = [];

  constructor(map: WorldMap, tolerance: number) {
    this.map = map;
    this.tolerance = tolerance;
  }

  /** A knife is one ring that is not closed. */
  add(flat: FlatShape, isPlain: boolean, operand: number, rule: Rule): void {
    const { west, edges, isCut } = this.map;
    if (!isPlain || west !== -180) this.noteLongitudes(flat);
    if (rule === 'knife') {
      this.parts.push({ operand, rule });
      return isPlain ? this.addPlainRing(flat, 0, false) : this.addKnife(flat);
    }
    const isRedrawn = flat.settings.edges !== edges;
    const pieces = isPlain && !isRedrawn ? undefined : cutOpen(flat, west);
    for (let part = 0; part < flat.partStarts.length - 1; part++) {
      this.parts.push({ operand, rule });
      for (let ring = flat.partStarts[part]; !pieces && ring < flat.partStarts[part + 1]; ring++)
        this.addPlainRing(flat, ring, true);
      for (const piece of pieces?.[part].flat() ?? []) {
        const ring = isRedrawn ? redrawn(piece, flat, edges, this.tolerance, this.spend) : piece;
        this.addLine([...ring, ring[0]], isCut);
      }
    }
  }

  /** Lines that lie near each other come together, which a tree of boxes needs. */
  edges(): EdgeSet {
    const { lineStarts, lineLabels } = this;
    const { xy } = this.map.lattice;
    const nodes = this.nodes.items;
    const firsts = new Float64Array(2 * lineLabels.length).map(
      (_, at) => xy[2 * nodes[lineStarts[at >> 1]] + (at & 1)],
    );
    const [ends, labels] = [new Int32Array(2 * this.nodes.length), new Int32Array(this.nodes.length)];
    let count = 0;
    for (const line of treeOrder(firsts)) {
      for (let at = lineStarts[line] + 1; at < lineStarts[line + 1]; at++) {
        if (nodes[at - 1] === nodes[at]) continue;
        ends[2 * count] = nodes[at - 1];
        ends[2 * count + 1] = nodes[at];
        labels[count++] = lineLabels[line];
      }
    }
    return {
      ends: ends.subarray(0, 2 * count),
      labels: labels.subarray(0, count),
      parts: this.parts.length,
      joins: new IntList(),
    };
  }

  private noteLongitudes({ xy }: FlatShape): void {
    const { west, written } = this.map;
    for (let at = 0; at < xy.length; at += 2) {
      const lng = wrapLongitude(xy[at]);
      const x = lng < west ? lng + 360 : lng;
      if ((x !== xy[at] || x > 180) && !written.has(x)) written.set(x, xy[at]);
    }
  }

  private addPlainRing({ xy, ringStarts }: FlatShape, ring: number, isClosed: boolean): void {
    const { lattice, west, edges } = this.map;
    const least = edges === 'planar' ? -Infinity : west;
    const first = this.nodes.length;
    for (let at = 2 * ringStarts[ring]; at < 2 * ringStarts[ring + 1]; at += 2) {
      this.nodes.push(lattice.add(xy[at] < least ? xy[at] + 360 : xy[at], xy[at + 1]));
    }
    if (this.nodes.length === first) return;
    if (isClosed) this.nodes.push(this.nodes.items[first]);
    this.endLine();
  }

  private addLine(given: Ring, isCut: boolean): void {
    const { lattice, edges } = this.map;
    const isCurved = edges === 'geodesic' || edges === 'mercator';
    const points = given.map(([x, y]): Position => [
      isCut && Math.abs(x) > 180 - RIM ? 180 * Math.sign(x) : x,
      !isCurved && Math.abs(y) > 90 - RIM ? 90 * Math.sign(y) : y,
    ]);
    points.forEach((point, i) => {
      const stops = isCurved && i ? stopsOn(edges === 'geodesic', points[i - 1], point) : [];
      for (const stop of stops) this.nodes.push(lattice.add(stop[0], stop[1]));
      this.nodes.push(lattice.add(point[0], point[1]));
    });
    this.endLine();
  }

  /** Each segment is drawn on every copy of the world that it reaches, as far as it lies on the map. */
  private addKnife(flat: FlatShape): void {
    const { west, isCut } = this.map;
    const outline = layOut(flat, { open: true });
    const { xy, ringOf, vertexOf } = outline;
    for (let s = 0; s < ringOf.length; s++) {
      if (ringOf[s] < 0 || vertexOf[s] === POLE_PAD) continue;
      for (const shift of [0, 360]) {
        const [ax, ay, bx, by] = [xy[2 * s] + shift, xy[2 * s + 1], xy[2 * s + 2] + shift, xy[2 * s + 3]];
        if (Math.max(ax, bx) < west || Math.min(ax, bx) > west + 360) continue;
        const clipped = (x: number, y: number): Position => {
          const onMap = Math.min(Math.max(x, west), west + 360);
          return [onMap, onMap === x ? y : latitudeAt(outline, ax, ay, bx, by, onMap)];
        };
        this.cutsSide ||= ax === bx && Math.abs(ax) === 180 && isCut;
        this.addLine([clipped(ax, ay), clipped(bx, by)], isCut);
      }
    }
  }

  private endLine(): void {
    this.lineStarts.push(this.nodes.length);
    this.lineLabels.push(this.parts.length);
  }
}
