import { isOriginal, isPoleRun, type Outline } from '../edges/outline';
import { westEnd } from '../edges/side';
import { compareBeyond, isVertical } from '../edges/contact';
import type { Junction } from './sweep';

/** One passage of a ring through a junction. */
export interface Pass {
  ring: number;
  /** One of its segments there. */
  segment: number;
}

/** A piece of edge that starts at a junction. */
interface Ray {
  segment: number;
  /** Whether the ring comes along it, leaves along it, or passes through on this one segment. */
  role: 'in' | 'out' | 'through';
}

/** The passes through a junction, and two of them that cross there or belong to one ring, if there are such. */
export interface Meeting {
  passes: Pass[];
  fault?: [Pass, Pass];
}

/** Tells how rings meet at junctions. */
export class JunctionReader {
  private readonly outline: Outline;
  private readonly open: boolean;
  /** For each segment, how many its ring has drawn before it, not counting copies and runs along a pole. */
  private readonly steps: Int32Array;
  private readonly stepCounts: number[] = [];

  constructor(outline: Outline, open: boolean) {
    const { ringStarts } = outline;
    this.outline = outline;
    this.open = open;
    this.steps = new Int32Array(outline.ringOf.length);
    for (let ring = 0; ring < ringStarts.length - 1; ring++) {
      let count = 0;
      for (let s = ringStarts[ring]; s < ringStarts[ring + 1]; s++) {
        if (isOriginal(outline, s) && !isPoleRun(outline, s)) count++;
        this.steps[s] = count - 1;
      }
      this.stepCounts.push(count);
    }
  }

  at({ x, y, west, east }: Junction): Meeting {
    const { outline } = this;
    const isHere = (point: number): boolean => outline.xy[2 * point] === x && outline.xy[2 * point + 1] === y;
    const anticlockwise = [
      ...east.sort((s, t) => compareBeyond(outline, s, outline, t)),
      ...west.sort((s, t) => compareBeyond(outline, t, outline, s, true)),
    ];
    return this.read(
      anticlockwise.map((segment) => ({
        segment,
        role: isHere(segment) ? 'out' : isHere(segment + 1) ? 'in' : 'through',
      })),
    );
  }

  /** Where a pole is one point, the meridians that reach it meet there, in the order of their longitudes. */
  atPole(lat: number, chosen: Uint8Array): Meeting {
    const { outline } = this;
    const { xy } = outline;
    const rays: Ray[] = [];
    chosen.forEach((isChosen, segment) => {
      if (!isChosen || !isVertical(outline, segment)) return;
      const end = lat < 0 ? westEnd(outline, segment) : 2 * segment + 1 - westEnd(outline, segment);
      if (xy[2 * end + 1] === lat) rays.push({ segment, role: end === segment ? 'out' : 'in' });
    });
    return this.read(rays.sort((a, b) => xy[2 * a.segment] - xy[2 * b.segment]));
  }

  /** Pairs the rays, given in their order round the junction, into passes. Passes that do not cross nest like brackets. */
  private read(rays: Ray[]): Meeting {
    const { ringOf } = this.outline;
    const found = new Map<string, Pass & { rays: number }>();
    const around = rays.map(({ segment, role }) => {
      const ring = ringOf[segment];
      const step = (this.steps[segment] + (role === 'in' ? 1 : 0)) % this.stepCounts[ring];
      const key = `${ring} ${step} ${role === 'through'}`;
      const pass = found.get(key) ?? { ring, segment, rays: 0 };
      found.set(key, pass);
      pass.rays++;
      return pass;
    });
    // A lone ray is the end of an open path, or turns onto a cut that belongs to the other side of the map.
    const passes = [...found.values()].filter((pass) => pass.rays > 1 || this.open);

    const byRing = new Map<number, Pass>();
    for (const pass of passes) {
      const earlier = byRing.get(pass.ring);
      if (earlier) return { passes, fault: [earlier, pass] };
      byRing.set(pass.ring, pass);
    }
    const unclosed: Pass[] = [];
    const seen = new Set<Pass>();
    for (const pass of around) {
      if (pass.rays < 2) continue;
      if (!seen.has(pass)) unclosed.push(pass);
      else if (unclosed.at(-1) === pass) unclosed.pop();
      else return { passes, fault: [pass, unclosed[unclosed.length - 1]] };
      seen.add(pass);
    }
    return { passes };
  }
}
