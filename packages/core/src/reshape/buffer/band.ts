import { treeOrder } from '../../base/box-order';
import { RADIANS, shortWay } from '../../base/longitude';
import type { FenceOptions, Position } from '../../base/types';
import { allowance, densifyEdge } from '../../edges/densify';
import type { Ring } from '../../geojson/ring';
import type { FlatShape } from '../../input/flat-shape';
import { settingsOf } from '../../input/options';
import { readShape } from '../../input/shape';
import { MAX_VERTICES } from '../../input/structure';
import { TooManyCrossings } from '../overlay/noding';
import { isCovered, Overlay } from '../overlay/overlay';
import { flatOf, type Result } from '../overlay/results';
import { Offsetter } from './offset-curve';
import { heightOf, straightRingsOf, type Fineness, type StraightRing } from './rings';
import { PLANE, SPHERE, type Surface } from './surface';

/** In radians. A curve round so short a line, at no greater distance, comes near one pole at most. */
export const FURTHEST = 0.3;
const EDGES_PER_PIECE = 24;
const PIECES_PER_UNION = 6;
/** With more crossings than this, one overlay of whole curves is slower than many of their pieces. */
const CROSSINGS_PER_VERTEX = 3;
const SPARE_CROSSINGS = 3000;

/** The ground within one distance of rings. Distances are given in metres or planar units. */
export class Band {
  private readonly surface: Surface;
  private readonly style: FenceOptions;
  /** On the unit sphere, or on the plane. */
  private readonly distance: number;
  private readonly fineness: Fineness;
  private readonly offsetter: Offsetter;

  constructor(distance: number, tolerance: number, style: FenceOptions) {
    const { edges, earthRadius } = settingsOf(style);
    const unit = edges === 'planar' ? 1 : earthRadius;
    const slack = Math.min(tolerance, distance / 4) / unit;
    const spend = allowance(MAX_VERTICES / 2);
    this.surface = edges === 'planar' ? PLANE : SPHERE;
    this.style = style;
    this.distance = distance / unit;
    // On the globe, the tolerance is shared with following edges, and with the bend of a line beside a great circle.
    this.fineness = {
      tolerance: 0.15 * slack,
      longest: Math.min(Math.sqrt((0.8 * slack) / Math.tan(this.distance)), FURTHEST / 2),
      spend,
    };
    this.offsetter = new Offsetter(this.surface, this.distance, slack * (edges === 'planar' ? 0.95 : 0.6), spend);
  }

  ringsOf(flat: FlatShape): StraightRing[] {
    return straightRingsOf(flat, this.fineness);
  }

  /**
   * Grows rings that have their area on the left, in one overlay, or shrinks those that have it on the right. Returns
   * nothing if their curves cross too often. No curve may come near a pole.
   */
  atOnce(rings: { points: Ring; enclosesOutside: boolean }[], isShrinking: boolean): Result | undefined {
    const { isRound } = this.surface;
    const curves = rings.flatMap(({ points, enclosesOutside }) => {
      const ring = this.offsetter.bridged(points);
      // A hole that is filled would still be counted, where a point reaches all round it.
      if (enclosesOutside && heightOf(ring, isRound) * (isRound ? RADIANS : 1) <= 2 * this.distance) return [];
      const curve = this.inStyle(this.offsetter.curveOf(ring));
      return [isShrinking ? curve.reverse() : curve];
    });
    const flat = this.flatOf(curves);
    try {
      const maxCrossings = Math.min(SPARE_CROSSINGS + (CROSSINGS_PER_VERTEX * flat.xy.length) / 2, 500_000);
      return new Overlay([{ members: [flat], rule: 'positive' }], this.style, { maxCrossings }).where(isCovered);
    } catch (error) {
      if (error instanceof TooManyCrossings) return undefined;
      throw error;
    }
  }

  /** The ground round lines, as a few shapes. Short pieces are grown apart and then united, so that few edges cross. */
  round(lines: Ring[]): FlatShape[] {
    const pieces = lines.flatMap((line) => this.piecesOf(line));
    const order = treeOrder(Float64Array.from(pieces.flatMap(([first]) => first)));
    // Sorted along the tree, which pairs neighbours at every level.
    let level = Array.from(order, (i) => {
      const piece = pieces[i];
      const curve = this.offsetter.curveOf(this.offsetter.bridged([...piece, ...piece.slice(1, -1).reverse()]));
      const flat = this.flatOf([this.inStyle(curve)], piece[0][1] < 0 ? 'south' : 'north');
      return flatOf(new Overlay([{ members: [flat], rule: 'positive' }], this.style).where(isCovered));
    });
    while (level.length > PIECES_PER_UNION) {
      const groups = Array.from({ length: Math.ceil(level.length / PIECES_PER_UNION) }, (_, i) =>
        level.slice(i * PIECES_PER_UNION, (i + 1) * PIECES_PER_UNION),
      );
      level = groups.map((members) => flatOf(new Overlay([{ members }], this.style).where(isCovered)));
    }
    return level;
  }

  private piecesOf(line: Ring): Ring[] {
    const pieces: Ring[] = [];
    let length = Infinity;
    for (let i = 1; i < line.length; i++) {
      const step = this.surface.isRound ? SPHERE.length(line[i - 1], line[i]) : 0;
      length += step;
      const piece = pieces.at(-1);
      if (!piece || length > FURTHEST || piece.length > EDGES_PER_PIECE) {
        pieces.push([line[i - 1], line[i]]);
        length = step;
      } else {
        piece.push(line[i]);
      }
    }
    return pieces;
  }

  /** A curve of great circles, in the result's edge model. */
  private inStyle(curve: Ring): Ring {
    const { edges = 'lnglat' } = this.style;
    if (edges === 'planar' || edges === 'geodesic') return curve;
    const { tolerance, spend } = this.fineness;
    const ring: Position[] = [];
    curve.forEach((a, i) => {
      const b = curve[(i + 1) % curve.length];
      ring.push(a);
      for (const point of densifyEdge(
        'geodesic',
        a[0],
        a[1],
        a[0] + shortWay(b[0] - a[0]),
        b[1],
        edges,
        tolerance,
        spend,
      )) {
        ring.push([shortWay(point[0]), point[1]]);
      }
    });
    return ring;
  }

  private flatOf(curves: Ring[], pole?: 'north' | 'south'): FlatShape {
    return readShape({ type: 'Polygon', coordinates: curves }, { ...this.style, antimeridian: 'shortest', pole });
  }
}
