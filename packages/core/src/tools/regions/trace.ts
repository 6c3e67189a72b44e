import type { FlatFence } from '../../fence/fence';
import { FLAT_SHAPE } from '../../input/flat-shape';
import { labelPoint } from '../../measure/label-point';
import { storedFeature } from '../../fence/stored';
import type { Bounds, Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import { memo } from '../../base/memo';
import { ringsToPaint, screenOf, type Dot, type Screen } from '../../dom/screen';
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
  const ringsOf = memo((area: FlatFence) => ringsToPaint(storedFeature(area[FLAT_SHAPE])));
  let traces = new WeakMap<Entry, Trace>();
  let screen: Screen | undefined;
  const fenceOf = (entry: Entry) => entry.outline ?? (entry.native.figure!().toFence() as FlatFence);

  function trace(entry: Entry): Trace {
    const { trails, path: pathOf, size } = (screen ??= screenOf(port));
    const { parts, options } = ringsOf(fenceOf(entry));
    const anchor = entry.outline && anchorOf(port, entry);
    const lines = parts.flat().flatMap((ring) => {
      if (!entry.outline) return trails(ring, options, true);
      return anchor ? [ring.map(([x, y]): Dot => [x + anchor[0], y + anchor[1], 0])] : [];
    });
    const path = pathOf(lines, true);
    const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
    // Read back from the path, which has been cut to the view.
    path.match(/[-\d.]+/g)?.forEach((value, i) => {
      box[i % 2] = Math.min(box[i % 2], +value);
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], +value);
    });
    const isSeen = box[0] < size[0] && box[1] < size[1] && box[2] > 0 && box[3] > 0;
    return isSeen ? { path, box, fillRule: options.fillRule ?? 'evenodd' } : { path: '' };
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
      [screen, traces] = [undefined, new WeakMap()];
    },
  };
}

export type Tracer = ReturnType<typeof tracer>;
