// A track from a file: its line on the map, and the list of its visits.
import type { Feature } from 'geojson';
import L from 'leaflet';
import type { Visit } from 'ringfence';
import { leafletBounds, type Opening } from './shared/files';
import type { TrackPoint } from './shared/files.read';
import { element, plural } from './shared/page';
import type { Message } from './tracking.worker';

const SLICE = 2000;
const MAX_ROWS = 500;
const LINE = { color: '#cf4410', weight: 3, interactive: false };

const clock = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium', timeZone: 'UTC' });

export const nameOf = ({ id, properties }: Feature): string =>
  `${properties?.label ?? `${id}`.replace('shape-', 'Zone ')}`;

function duration(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function rowOf({ id, enterMs, exitMs, distance, startsInside, endsInside }: Visit, zone: Feature): HTMLElement {
  const tags = [id, startsInside ? 'starts inside' : undefined, endsInside ? 'ends inside' : undefined];
  const length = distance < 1000 ? `${Math.round(distance)} m` : `${(distance / 1000).toFixed(1)} km`;
  const label = element(
    'span',
    'label',
    element('b', '', nameOf(zone)),
    ...tags.flatMap((tag) => (tag === undefined ? [] : element('span', 'tag', tag))),
    element('small', '', `${clock.format(enterMs)} UTC · ${duration(exitMs - enterMs)} · ${length}`),
  );
  return element('li', '', label);
}

/** Each id's points in time order, in slices. */
function slicesOf(points: TrackPoint[]): { slice: TrackPoint[]; before?: TrackPoint }[] {
  const tracks = new Map<unknown, TrackPoint[]>();
  for (const point of points) {
    if (!tracks.has(point.id)) tracks.set(point.id, []);
    tracks.get(point.id)!.push(point);
  }
  return [...tracks.values()].flatMap((track) => {
    track.sort((a, b) => a.timeMs! - b.timeMs!);
    return Array.from({ length: Math.ceil(track.length / SLICE) }, (_, i) => ({
      slice: track.slice(i * SLICE, (i + 1) * SLICE),
      before: track[i * SLICE - 1],
    }));
  });
}

/** Each step goes the short way round, as it does for `visits`. */
function lineOf(points: TrackPoint[], startNear: number): L.Polyline {
  let last = startNear;
  const places = points.map(({ lat, lng }) => {
    last = lng + 360 * Math.round((last - lng) / 360);
    return L.latLng(lat, last);
  });
  return L.polyline(places, LINE);
}

export class Recording {
  private readonly worker = new Worker(new URL('./tracking.worker.ts', import.meta.url), { type: 'module' });
  private readonly lines = L.layerGroup();
  private isBusy = false;
  private next: (() => void) | undefined;

  constructor(private readonly list: HTMLElement) {}

  async load(map: L.Map, points: TrackPoint[], { bounds, inSlices }: Opening): Promise<void> {
    const middle = leafletBounds(bounds).getCenter().lng;
    this.lines.addTo(map);
    await inSlices(slicesOf(points), ({ slice, before }) => {
      this.worker.postMessage({ points: slice } satisfies Message);
      this.lines.addLayer(lineOf(before ? [before, ...slice] : slice, middle));
    });
  }

  /** While the worker is busy, only the latest call waits its turn. */
  listVisits(question: Extract<Message, { zones: unknown }>): void {
    if (this.isBusy) return void (this.next = () => this.listVisits(question));
    const finish = (rows: HTMLElement[], otherwise: string): void => {
      this.list.replaceChildren(...rows);
      this.list.dataset.empty = otherwise;
      const { next } = this;
      [this.isBusy, this.next] = [false, undefined];
      next?.();
    };
    this.isBusy = true;
    this.list.dataset.empty = 'Looking for visits…';
    this.worker.onerror = ({ message }) => finish([], `The visits could not be listed. ${message ?? ''}`);
    this.worker.onmessage = ({ data: found }: MessageEvent<Visit[]>) => {
      const rows = found.slice(0, MAX_ROWS).map((visit) => rowOf(visit, question.zones.features[visit.index]));
      if (found.length > MAX_ROWS)
        rows.push(element('li', '', `and ${plural(found.length - MAX_ROWS, 'later visit')}`));
      finish(rows, 'The track enters no zone. Open a file of zones, or draw one.');
    };
    this.worker.postMessage(question);
  }

  remove(): void {
    this.worker.terminate();
    this.lines.remove();
  }
}
