import type { SourceFence } from '../../fence';
import { SOURCE } from '../../input/source';
import { labelPoint } from '../../measure/label-point';
import { storedFeature } from '../../measure/stored';
import { partsOfGeometry } from '../../polygons';
import type { Bounds, FenceOptions, Position } from '../../types';
import { screenOf, type Dot, type Screen } from '../editor/screen';
import type { Pixel } from '../map-port';
import type { Entry } from './entry';
import { anchorOf } from './store';
import type { RegionsPort } from './types';

/** A region on screen. */
export interface Trace {
  path: string;
  /** Left, top, right and bottom of what is painted. Absent when none of it is in view. */
  box?: Bounds;
  fillRule?: string;
}

/** Works out where regions are on screen, once for each view. */
export function tracer(port: RegionsPort) {
  const outlines = new WeakMap<SourceFence, [rings: Position[][], options: FenceOptions]>();
  let traces = new WeakMap<Entry, Trace>();
  let known: Screen | undefined;
  const screen = (): Screen => (known ??= screenOf(port));
  const fenceOf = (entry: Entry) => entry.outline ?? (entry.native.figure!().toFence() as SourceFence);

  function outlineOf(entry: Entry): [Position[][], FenceOptions] {
    const area = fenceOf(entry);
    if (!outlines.has(area)) {
      const { geometry, ringfence } = storedFeature(area[SOURCE]);
      const rings = partsOfGeometry(geometry).flat();
      const isCap = ringfence.circle && !area.planar;
      outlines.set(area, [rings, isCap ? { edges: 'lnglat', antimeridian: 'literal' } : ringfence]);
    }
    return outlines.get(area)!;
  }

  function trace(entry: Entry): Trace {
    const { trails, path: pathOf, size } = screen();
    const [rings, options] = outlineOf(entry);
    const anchor = entry.outline && anchorOf(port, entry);
    const lines = rings.flatMap((ring) => {
      if (!entry.outline) return trails(ring.slice(0, -1), options, true);
      return anchor ? [ring.map(([x, y]): Dot => [x + anchor[0], y + anchor[1], 0])] : [];
    });
    const path = lines.map((dots) => pathOf(dots, true)).join('');
    const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
    // Read back from the path, which has been cut to the view.
    path.match(/[-\d.]+/g)?.forEach((value, i) => {
      box[i % 2] = Math.min(box[i % 2], +value);
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], +value);
    });
    const isSeen = box[0] < size[0] && box[1] < size[1] && box[2] > 0 && box[3] > 0;
    return isSeen ? { path, box, fillRule: options.fillRule } : { path: '' };
  }

  return {
    of(entry: Entry): Trace {
      if (!traces.has(entry)) traces.set(entry, trace(entry));
      return traces.get(entry)!;
    },
    /** A place in a region, for events that have no pointer. */
    middleOf(entry: Entry): [Position, Pixel] {
      const position = (entry.outline ? entry.native.anchor!() : labelPoint(fenceOf(entry))) ?? port.unproject([0, 0]);
      return [position, port.project(position)];
    },
    forget: (entry: Entry) => void traces.delete(entry),
    forgetView(): void {
      [known, traces] = [undefined, new WeakMap()];
    },
  };
}

export type Tracer = ReturnType<typeof tracer>;
