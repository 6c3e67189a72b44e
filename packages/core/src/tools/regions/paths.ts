import type { FlatFence } from '../../fence/fence';
import { FLAT_SHAPE } from '../../input/flat-shape';
import { labelPoint } from '../../measure/label-point';
import { storedFeature } from '../../fence/stored';
import type { Bounds, Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import { memo } from '../../base/memo';
import { ringsToPaint, screenOf, type Screen, type ScreenVertex } from '../../dom/screen';
import type { RegionRecord } from './record';
import { anchorOf } from './store';
import type { RegionsPort } from '../../ports/regions-port';
import { fenceOfPainted } from '../../painted/to-fence';

/** A region on screen. */
export interface RegionPath {
  path: string;
  /** Left, top, right and bottom of what is painted. Absent when none of it is in view. */
  box?: Bounds;
  fillRule?: string;
}

/** Works out where regions are on screen, once for each view. */
export function regionPaths(port: RegionsPort) {
  const ringsOf = memo((area: FlatFence) => ringsToPaint(storedFeature(area[FLAT_SHAPE])));
  let paths = new WeakMap<RegionRecord, RegionPath>();
  let screen: Screen | undefined;
  const fenceOf = (record: RegionRecord) => record.outline ?? (fenceOfPainted(record.native.painted!()) as FlatFence);

  function project(record: RegionRecord): RegionPath {
    screen ??= screenOf(port);
    const { linesOf, path: pathOf, size } = screen;
    const { parts, options } = ringsOf(fenceOf(record));
    const anchor = record.outline && anchorOf(port, record);
    const lines = parts.flat().flatMap((ring) => {
      if (!record.outline) return linesOf(ring, options, true);
      return anchor ? [ring.map(([x, y]): ScreenVertex => [x + anchor[0], y + anchor[1], 0])] : [];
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
    of(record: RegionRecord): RegionPath {
      if (!paths.has(record)) paths.set(record, project(record));
      return paths.get(record)!;
    },
    /** A place in a region, for events that have no pointer. */
    middleOf(record: RegionRecord): { position: Position; pixel: Pixel } {
      const position =
        (record.outline ? record.native.anchor!() : labelPoint(fenceOf(record))) ?? port.unproject([0, 0]);
      return { position, pixel: port.project(position) };
    },
    forget: (record: RegionRecord) => void paths.delete(record),
    forgetView(): void {
      screen = undefined;
      paths = new WeakMap();
    },
  };
}

export type RegionPaths = ReturnType<typeof regionPaths>;
