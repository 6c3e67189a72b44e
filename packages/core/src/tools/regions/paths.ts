import type { FlatFence } from '../../fence/fence';
import { widthOf } from '../../base/longitude';
import { FLAT_SHAPE } from '../../input/flat-shape';
import { labelPoint } from '../../measure/label-point';
import { storedFeature } from '../../fence/stored';
import type { Bounds, Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import { memo } from '../../base/memo';
import { ringsToPaint, screenOf, type Screen, type ScreenLine, type ScreenVertex } from '../../dom/screen';
import type { RegionRecord } from './record';
import { anchorOf } from './store';
import type { RegionsPort } from '../../ports/regions-port';
import { fenceOfPainted } from '../../painted/to-fence';

/** A region on one world copy. */
export interface RegionPath {
  path: string;
  /** Left, top, right and bottom of what is painted. */
  box: Bounds;
  fillRule: string;
}

/** Read back from the path, which has been cut to the view. */
function boxOfPath(path: string): Bounds {
  const box: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  path.match(/[-\d.]+/g)?.forEach((value, i) => {
    box[i % 2] = Math.min(box[i % 2], +value);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], +value);
  });
  return box;
}

/** The copies of a shape that goes the whole way round join up, and count as one. */
function byWorldCopy(lines: ScreenLine[], bounds: Bounds | null): ScreenLine[][] {
  if (lines.length < 2 || !bounds || widthOf(bounds) >= 360) return [lines];
  const middle = bounds[0] + widthOf(bounds) / 2;
  const copies = new Map<number, ScreenLine[]>();
  for (const line of lines) {
    const turn = Math.round(((line.lng ?? middle) - middle) / 360);
    if (!copies.has(turn)) copies.set(turn, []);
    copies.get(turn)!.push(line);
  }
  return [...copies.values()];
}

/** How far a pixel is outside a box. */
export const gapToBox = (pixel: Pixel, box: Bounds): number =>
  Math.hypot(...pixel.map((value, i) => Math.max(box[i] - value, value - box[i + 2], 0)));

/** Works out where regions are on screen, once for each view. */
export function regionPaths(port: RegionsPort) {
  const ringsOf = memo((area: FlatFence) => ringsToPaint(storedFeature(area[FLAT_SHAPE])));
  let paths = new WeakMap<RegionRecord, RegionPath[]>();
  /** A pixel on the world copy that each region was last used on. */
  const usedAt = new WeakMap<RegionRecord, Pixel>();
  let screen: Screen | undefined;
  const fenceOf = (record: RegionRecord) => record.outline ?? (fenceOfPainted(record.native.painted!()) as FlatFence);

  function project(record: RegionRecord): RegionPath[] {
    screen ??= screenOf(port);
    const { linesOf, path: pathOf, size } = screen;
    const { parts, options } = ringsOf(fenceOf(record));
    const anchor = record.outline && anchorOf(port, record);
    const lines = parts.flat().flatMap((ring) => {
      if (!record.outline) return linesOf(ring, options, true);
      return anchor ? [ring.map(([x, y]): ScreenVertex => [x + anchor[0], y + anchor[1], 0])] : [];
    });
    return byWorldCopy(lines, fenceOf(record).bounds)
      .map((copy) => pathOf(copy, true))
      .map((path) => ({ path, box: boxOfPath(path), fillRule: options.fillRule ?? 'evenodd' }))
      .filter(({ box }) => box[0] < size[0] && box[1] < size[1] && box[2] > 0 && box[3] > 0);
  }

  /** One path for each world copy in view. */
  function of(record: RegionRecord): RegionPath[] {
    if (!paths.has(record)) paths.set(record, project(record));
    return paths.get(record)!;
  }

  return {
    of,
    /** The box of the copy that was last used, or else is nearest to the middle of the map. None while out of view. */
    boxOf(record: RegionRecord): Bounds | undefined {
      const boxes = of(record).map(({ box }) => box);
      const pixel = usedAt.get(record) ?? (screen!.size.map((side) => side / 2) as Pixel);
      const box = boxes.sort((a, b) => gapToBox(pixel, a) - gapToBox(pixel, b)).at(0);
      // So that it stays that copy while the map moves.
      if (box) usedAt.set(record, [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2]);
      return box;
    },
    useAt: (record: RegionRecord, pixel: Pixel) => void usedAt.set(record, pixel),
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
