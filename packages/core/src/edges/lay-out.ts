import { RingfenceError, show } from '../base/errors';
import { edgeAt, placeOf, type FlatShape } from '../input/flat-shape';
import { wrapLongitude } from '../base/longitude';
import { MODELS } from './model';
import { POLE_PAD, sweptArea, type Outline } from './outline';
import { isWiderThanWorld, needsUnrolling, poleOnEdge, turnsDropped } from './steps';

/** Within this many degrees of the antipode, rounding decides which way a great circle goes. */
const ANTIPODE_REACH = 1e-9;

/** V8 compiles a long loop while it runs, without what follows it, and then bails out of that code on every call. */
const MAX_COPIED = 512;

export interface LayoutOptions {
  /** Take longitudes as written, on a map that never wraps. */
  unrolled?: boolean;
  /** Leave out each ring's closing edge. */
  open?: boolean;
  /** Which parts to lay out. The others keep their numbers and get no segments. */
  includes?: (part: number) => boolean;
  /** Hears of an edge between antipodes, which otherwise throws. */
  onAntipodal?: (vertex: number) => void;
  /** Hears of an edge that is taken round the globe another way than it is written. */
  onTurned?: (vertex: number) => void;
}

/** Lays a shape's edges out as an `Outline`. */
export function layOut(flat: FlatShape, options: LayoutOptions = {}): Outline {
  const { partStarts } = flat;
  const pen = new Pen(flat, options);
  for (let part = 0; part < partStarts.length - 1; part++) {
    const included = options.includes?.(part) ?? true;
    for (let ring = partStarts[part]; ring < partStarts[part + 1]; ring++) pen.drawRing(part, ring, included);
  }
  return pen.finish();
}

/** A shape's outline, and a second, unrolled one if some of its parts are wider than the world. */
export function outlinesOf(flat: FlatShape): Outline[] {
  if (!needsUnrolling(flat)) return [layOut(flat)];
  const wide = flat.partStarts.slice(1).map((_, part) => isWiderThanWorld(flat, part));
  return [false, true].map((unrolled) => layOut(flat, { unrolled, includes: (part) => wide[part] === unrolled }));
}

export function grown<T extends Float64Array | Int32Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

class Pen {
  readonly #outline: Outline;
  readonly #options: LayoutOptions;
  #points = 0;
  #ring = 0;
  #vertex = 0;
  /** The turns round the globe that the ring has made so far. */
  #turns = 0;
  /** The latitudes of the poles that the ring has touched, where a pole is one point. */
  readonly #poles: number[] = [];

  constructor(flat: FlatShape, options: LayoutOptions) {
    const model = MODELS[flat.settings.edges];
    const room = flat.xy.length / 2 + flat.ringStarts.length + 8;
    // One allocation, as each costs as much as laying out a hundred edges.
    const memory = new ArrayBuffer(24 * room);
    this.#options = options;
    this.#outline = {
      flat,
      model,
      wraps: model.spherical && !options.unrolled,
      xy: new Float64Array(memory, 0, 2 * room),
      ringOf: new Int32Array(memory, 16 * room, room),
      vertexOf: new Int32Array(memory, 20 * room, room),
      ringStarts: [0],
      chainStarts: [],
      partOfRing: [],
      northWinding: [],
      southWinding: [],
      limits: Float64Array.of(Infinity, Infinity, -Infinity, -Infinity, 0),
      roundings: null,
    };
  }

  finish(): Outline {
    this.#outline.chainStarts.push(this.#points);
    this.#outline.ringOf = this.#outline.ringOf.subarray(0, this.#points);
    return this.#outline;
  }

  drawRing(part: number, ring: number, included: boolean): void {
    const outline = this.#outline;
    const { ringStarts } = outline.flat;
    const first = this.#points;
    this.#ring = ring;
    this.#turns = 0;
    if (this.#poles.length) this.#poles.length = 0;
    let north = 0;
    if (included && ringStarts[ring] < ringStarts[ring + 1]) {
      this.#drawEdges(ringStarts[ring], ringStarts[ring + 1]);
      if (outline.wraps) north = this.#enclose(first);
      else this.#turns = 0;
    }
    outline.partOfRing.push(part);
    outline.northWinding.push(north);
    outline.southWinding.push(north - this.#turns);
    outline.ringStarts.push(this.#points);
  }

  #drawEdges(start: number, end: number): void {
    const { flat, model, wraps } = this.#outline;
    const { xy } = flat;
    const first = this.#points;
    const startX = wraps ? wrapLongitude(xy[2 * start]) : xy[2 * start];
    this.#moveTo(startX, xy[2 * start + 1], 0);
    const last = this.#options.open ? end - 1 : end;
    for (let a = this.#copyPlainEdges(start, end - 1); a < last; a = this.#copyPlainEdges(a + 1, end - 1)) {
      const b = a + 1 < end ? a + 1 : start;
      this.#vertex = a;
      if (xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1]) continue;
      if (model.spherical) this.#drawEdge(a, b);
      else this.#lineTo(xy[2 * b], xy[2 * b + 1], 0);
    }
    // A ring collapsed to one point is still boundary there.
    if (this.#points === first + 1) this.#lineTo(startX, xy[2 * start + 1], 0);
  }

  /** Draws the edges from vertex `start` on that keep clear of the antimeridian and the poles. Returns where they end. */
  #copyPlainEdges(start: number, end: number): number {
    const { flat, model, wraps } = this.#outline;
    if (start >= end || flat.box || (model.spherical && !wraps)) return start;
    this.#reserve(end - start);
    const { xy, ringOf, vertexOf, limits } = this.#outline;
    const given = flat.xy;
    const endX = wraps ? 180 : Infinity;
    const endY = wraps ? 90 : Infinity;
    const first = this.#points - 1;
    let ax = given[2 * start];
    let ay = given[2 * start + 1];
    if (!(Math.abs(ax) < endX && Math.abs(ay) < endY)) return start;
    let minX = limits[0];
    let minY = limits[1];
    let maxX = limits[2];
    let maxY = limits[3];
    let widest = limits[4];
    let point = first;
    let a = start;
    for (const stop = Math.min(end, start + MAX_COPIED); a < stop; a++) {
      const bx = given[2 * a + 2];
      const by = given[2 * a + 3];
      const step = Math.abs(bx - ax);
      if (!(Math.abs(bx) < endX && Math.abs(by) < endY && step <= endX - 1)) break;
      if (bx < minX) minX = bx;
      if (by < minY) minY = by;
      if (bx > maxX) maxX = bx;
      if (by > maxY) maxY = by;
      if (step > widest) widest = step;
      if (step === 0 && by === ay) continue;
      vertexOf[point++] = a;
      xy[2 * point] = ax = bx;
      xy[2 * point + 1] = ay = by;
    }
    limits[0] = minX;
    limits[1] = minY;
    limits[2] = maxX;
    limits[3] = maxY;
    limits[4] = widest;
    ringOf.fill(this.#ring, first, point);
    ringOf[point] = -1;
    this.#points = point + 1;
    return a;
  }

  /** Draws an edge that may meet the antimeridian or a pole. */
  #drawEdge(a: number, b: number): void {
    const { flat, wraps } = this.#outline;
    const { xy } = flat;
    const [ax, ay, bx, by] = [wrapLongitude(xy[2 * a]), xy[2 * a + 1], wrapLongitude(xy[2 * b]), xy[2 * b + 1]];
    const dropped = turnsDropped(flat, this.#ring, a, b);
    if (dropped) this.#options.onTurned?.(a);
    const step = xy[2 * b] - xy[2 * a] - 360 * dropped;
    const turns = Math.round((step - (bx - ax)) / 360);
    if (!wraps) this.#turns = Math.round((this.#outline.xy[2 * this.#points - 2] - ax) / 360);

    if (flat.settings.edges === 'geodesic') {
      const isAcross = Math.abs(step) > 180 - ANTIPODE_REACH || Math.abs(ay) === 90;
      if (isAcross && Math.abs(ay + by) < ANTIPODE_REACH) this.#refuseAntipodes(a, b);
    }
    const pole = poleOnEdge(flat.settings.edges, ay, by, step);
    if (pole) {
      this.#stroke(ax, ay, ax, pole, 0);
      this.#stroke(ax, pole, bx, pole, turns);
      this.#stroke(bx, pole, bx, by, 0);
    } else {
      this.#stroke(ax, ay, bx, by, turns);
    }
  }

  #refuseAntipodes(a: number, b: number): void {
    if (this.#options.onAntipodal) return this.#options.onAntipodal(a);
    const { flat } = this.#outline;
    const [from, to] = [a, b].map((vertex) => show([flat.xy[2 * vertex], flat.xy[2 * vertex + 1]]));
    throw new RingfenceError(
      'antipodal-edge',
      `The edge from ${placeOf(edgeAt(flat, a))}, ${from}, ends at its antipode, ${to}: every great circle ` +
        'joins them. Add a vertex in between.',
    );
  }

  /** Draws a line between two points of the map, the second `turns` worlds to the east, and its copies. */
  #stroke(ax: number, ay: number, bx: number, by: number, turns: number): void {
    if (!turns && ax === bx && ay === by) return;
    this.#turns += turns;
    if (!this.#outline.wraps) return this.#lineTo(bx, by, this.#turns);
    this.#lineTo(bx, by, turns);
    for (let copy = 1; copy <= Math.abs(turns); copy++) {
      const shift = -copy * Math.sign(turns);
      this.#moveTo(ax, ay, shift);
      this.#lineTo(bx, by, turns + shift);
    }
    if (!turns && ax === -180 && bx === -180) {
      // An edge on the antimeridian borders both sides of the map.
      this.#moveTo(ax, ay, 1);
      this.#lineTo(bx, by, 1);
      this.#moveTo(bx, by, 0);
    }
  }

  /** Decides which side of the ring that starts at point `first` is inside. Gives its winding at the north pole. */
  #enclose(first: number): number {
    const outline = this.#outline;
    const turns = this.#turns;
    const { edges, pole } = outline.flat.settings;
    const last = this.#points;
    const touched = this.#poles;
    this.#vertex = POLE_PAD;
    for (const lat of touched) {
      this.#moveTo(-180, lat, 0);
      this.#stroke(-180, lat, -180, lat, 1);
      this.#stroke(-180, lat, -180, lat, -1);
    }

    const takesSmallerSide = edges === 'geodesic' && touched.length > 0;
    if (!turns && !takesSmallerSide) return 0;
    if (pole && !takesSmallerSide) return pole === 'north' ? turns : 0;
    const swept = sweptArea(outline, first, last);
    if (turns) return swept * turns > -1e-12 ? turns : 0;
    return Math.abs(swept) > 2 * Math.PI + 1e-12 ? Math.sign(swept) : 0;
  }

  #lineTo(x: number, y: number, turns: number): void {
    this.#outline.ringOf[this.#points - 1] = this.#ring;
    this.#outline.vertexOf[this.#points - 1] = this.#vertex;
    this.#addPoint(x, y, turns);
    const { limits, xy } = this.#outline;
    limits[4] = Math.max(limits[4], Math.abs(xy[2 * this.#points - 2] - xy[2 * this.#points - 4]));
  }

  #moveTo(x: number, y: number, turns: number): void {
    this.#outline.chainStarts.push(this.#points);
    this.#addPoint(x, y, turns);
  }

  #addPoint(x: number, y: number, turns: number): void {
    const outline = this.#outline;
    this.#reserve(1);
    const point = this.#points++;
    const shifted = x + 360 * turns;
    outline.xy[2 * point] = shifted;
    outline.xy[2 * point + 1] = y;
    outline.ringOf[point] = -1;
    const { limits } = outline;
    limits[0] = Math.min(limits[0], shifted);
    limits[1] = Math.min(limits[1], y);
    limits[2] = Math.max(limits[2], shifted);
    limits[3] = Math.max(limits[3], y);
    const rounding = turns && x - (shifted - 360 * turns);
    if (outline.model.curved && Math.abs(y) === 90 && !this.#poles.includes(y)) this.#poles.push(y);
    if (rounding) (outline.roundings ??= new Map()).set(point, rounding);
  }

  #reserve(points: number): void {
    const outline = this.#outline;
    if (this.#points + points <= outline.ringOf.length) return;
    const room = Math.ceil((this.#points + points) * 1.125) + 16;
    outline.xy = grown(outline.xy, 2 * room);
    outline.ringOf = grown(outline.ringOf, room);
    outline.vertexOf = grown(outline.vertexOf, room);
  }
}
