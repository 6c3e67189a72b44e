import type { FenceOptions } from '../../base/types';
import { circlePolygon } from '../../edges/circle-polygon';
import type { FlatShape } from '../../input/flat-shape';
import { Assembler, type NodePolygon } from './assembly';
import { Drawing } from './draw';
import { Graph, halfEdge } from './graph';
import { Cover, eachFace, type Part, type Rule } from './labelling';
import type { EdgeSet } from './edge-set';
import { node } from './noding';
import { resultOf, type Gluing, type Result } from './results';
import { isPlain, mapFor, type WorldMap } from './world-map';

/** One input of an overlay. It covers what any of its members does, by their own fill rules unless it has a `rule`. */
export interface Operand {
  members: FlatShape[];
  rule?: Rule;
  /** Its circles become polygons that lie wholly `'inside'` or `'outside'` them. */
  circles?: 'inside' | 'outside';
}

export interface OverlayOptions {
  /** How far, in metres, an edge of another model may move. */
  tolerance?: number;
  maxCrossings?: number;
  /** Leave what is cut at 180° so. */
  keepsCuts?: boolean;
  gluing?: Gluing;
}

/** In metres, for redrawn edges and for the sides of a large circle. A small one keeps within a thousandth of its radius. */
const REDRAWN = 0.25;
/** The share of its radius that a disc's polygon may stray. */
const DISC_STRAY = 1e-6;

function polygonOf(flat: FlatShape, { circles }: Operand, { edges }: FenceOptions): FlatShape {
  if (!flat.circle) return flat;
  const { center, radius } = flat.circle;
  const stray = edges === 'planar' ? radius * DISC_STRAY : Math.min(REDRAWN, radius / 1000);
  // On a small circle, the sides of a polygon never bend outward.
  const growth =
    circles === 'outside'
      ? 1.2 * stray
      : circles === 'inside' && edges !== 'planar' && radius > 1000
        ? -1.2 * stray
        : 0;
  return circlePolygon({ center, radius: radius + growth }, flat.settings, 2 * stray || 1, edges);
}

/** Shapes laid over each other, as a graph whose faces each lie wholly inside or outside every one of them. */
export class Overlay {
  readonly graph: Graph;
  readonly map: WorldMap;
  private readonly options: FenceOptions;
  private readonly gluing: Gluing;
  private readonly edges: EdgeSet;
  private readonly parts: Part[];
  private readonly operandCount: number;
  private assembler: Assembler | undefined;

  /** Results are read with `options`, which name their edge model. */
  constructor(
    operands: Operand[],
    options: FenceOptions,
    { tolerance = REDRAWN, maxCrossings, keepsCuts = false, gluing = 'any' }: OverlayOptions = {},
  ) {
    const drawn = operands.flatMap((operand, i) =>
      operand.members.map((member) => ({
        flat: polygonOf(member, operand, options),
        operand: i,
        rule: operand.rule ?? member.settings.fillRule,
      })),
    );
    const plain = drawn.map(({ flat }) => isPlain(flat));
    const extents = drawn.map(({ flat, rule }) => (rule === 'knife' ? thereAndBack(flat) : flat));
    this.map = mapFor(extents, plain, options.edges!, keepsCuts);
    const drawing = new Drawing(this.map, tolerance);
    drawn.forEach(({ flat, operand, rule }, i) => drawing.add(flat, plain[i], operand, rule));
    this.edges = node(this.map.lattice, drawing.edges(), maxCrossings);
    this.graph = new Graph(this.map.lattice, this.edges.ends);
    this.parts = drawing.parts;
    this.operandCount = operands.length;
    this.options = options;
    this.gluing = drawing.cutsSide ? 'none' : gluing;
  }

  /** Visits each edge of the graph with the operands that cover the face below it. */
  eachEdge(visit: (edge: number, below: Cover, edgeAbove: number) => void): void {
    const cover = new Cover(this.parts, this.edges, this.operandCount);
    eachFace(this.graph, this.edges.labels, cover, (edge, above) => visit(edge, cover, above));
  }

  /** The half-edges round the faces that are kept, and both halves of each knife's edge between two such faces. */
  border(keeps: (cover: Cover) => boolean): { halves: number[]; cuts: number[] } {
    const isKeptBelow = new Uint8Array(this.graph.from.length);
    const [halves, cuts]: number[][] = [[], []];
    this.eachEdge((edge, cover, above) => {
      const isKept = keeps(cover);
      isKeptBelow[edge] = +isKept;
      if (isKept !== (above >= 0 && isKeptBelow[above] === 1)) halves.push(halfEdge(edge, isKept));
      else if (isKept && cover.isCut) cuts.push(halfEdge(edge, true), halfEdge(edge, false));
    });
    return { halves, cuts };
  }

  polygonsOf(halves: readonly number[], isUnbounded = false): NodePolygon[] {
    return (this.assembler ??= new Assembler(this.graph)).polygonsOf(halves, isUnbounded);
  }

  resultOf(polygons: NodePolygon[]): Result {
    return resultOf(polygons, this.map, this.options, this.gluing);
  }

  /** The area of the faces that are kept. */
  where(keeps: (cover: Cover) => boolean): Result {
    return this.resultOf(this.polygonsOf(this.border(keeps).halves));
  }
}

export const isCovered = ({ operands }: Cover): boolean => operands.length > 0;

/** A line as a ring without area. */
export function thereAndBack(line: FlatShape): FlatShape {
  const count = line.xy.length / 2;
  const xy = new Float64Array(4 * count).map(
    (_, at) => line.xy[2 * Math.min(at >> 1, 2 * count - 1 - (at >> 1)) + (at & 1)],
  );
  return { ...line, xy, ringStarts: [0, 2 * count] };
}
