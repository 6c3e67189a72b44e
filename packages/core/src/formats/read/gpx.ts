import { toNumber } from '../../input/point';
import type { Ring } from '../geometry';
import { LOAD } from '../limits';
import type { Item, Reading } from '../reading';
import { readNumber } from '../values/numbers';
import { allIn, childOf, textIn, type XmlElement, type XmlReader } from './xml-element';

const POINTS = ['trkpt', 'rtept', 'wpt'];
const LINES = ['trk', 'rte'];

/** A track is one line, whatever its segments. A waypoint may be a circle, by Garmin's proximity alarm. */
export function gpxReader(reading: Reading): XmlReader {
  let positions: Ring = [];
  let times: unknown[] = [];
  let name: string | undefined;
  let unplaced = 0;

  function takeWaypoint(element: XmlElement, coordinates: number[]): void {
    const item: Item = { geometry: { type: 'Point', coordinates }, properties: {}, axisOrder: 'lnglat' };
    for (const key of ['name', 'desc', 'time']) {
      if (childOf(element, key)) item.properties[key] = textIn(childOf(element, key));
    }
    const radius = toNumber(textIn(allIn(element, 'proximity')[0]));
    if (radius > 0) item.properties.radius = radius;
    reading.add(item);
  }

  return {
    wants: (tag, parent) => POINTS.includes(tag) || (tag === 'name' && LINES.includes(parent!)),
    take(element) {
      if (element.name === 'name') return void (name = textIn(element));
      const position = [readNumber(element.attributes.lon), readNumber(element.attributes.lat)];
      if (element.name === 'wpt') return takeWaypoint(element, position);
      if (!Number.isFinite(position[0] + position[1])) return void unplaced++;
      reading.checkRoom(2 * LOAD.trackPoint * positions.push(position));
      times.push(textIn(childOf(element, 'time')));
    },
    close(tag) {
      if (!LINES.includes(tag)) return;
      const geometry = positions.length ? { type: 'LineString', coordinates: positions } : null;
      const item: Item = { geometry, properties: name ? { name } : {}, times, axisOrder: 'lnglat' };
      reading.add(item);
      if (unplaced)
        reading.noteOn(
          item,
          'skipped',
          'have points without a position',
          `has points without a position (${unplaced}), which were skipped.`,
        );
      [positions, times, name, unplaced] = [[], [], undefined, 0];
    },
  };
}
