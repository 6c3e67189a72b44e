// Reads one file away from the page, and hands over what it holds a slice at a time.
import type { Feature } from 'geojson';
import { boundsOf, fence } from 'ringfence';
import { readTrack, readZones } from 'ringfence/formats';
import { cornersOf } from './files.corners';
import type { Kind, Reply, Request } from './files.read';

/** The corners or points in one message. */
const SLICE = 20_000;
const CORNERS_PER_FEATURE = 10;

const reply = (message: Reply): void => postMessage(message);
const onProgress = (share: number): void => reply({ type: 'progress', share });

function sendSlice(slice: Omit<Extract<Reply, { type: 'slice' }>, 'type'>): Promise<unknown> {
  reply({ type: 'slice', ...slice });
  return new Promise((resolve) => (onmessage = resolve));
}

async function sendZones(data: object, { options }: Request): Promise<void> {
  const { zones, notes } = await readZones(data, { ...options, onProgress });
  if (zones.features.some(({ ringfence }) => ringfence?.edges === 'planar')) {
    throw new Error('It was drawn on an image or a plan, not on the earth.');
  }
  const { bounds } = fence(zones);
  if (!bounds) throw new Error('It holds no zones.');
  let features: Feature[] = [];
  let weight = 0;
  for (const [i, zone] of zones.features.entries()) {
    features.push(zone);
    weight += CORNERS_PER_FEATURE + cornersOf(zone.geometry);
    if (weight < SLICE && i + 1 < zones.features.length) continue;
    await sendSlice({ features, share: i / zones.features.length });
    [features, weight] = [[], 0];
  }
  reply({ type: 'done', kind: 'zones', bounds, notes: notes.map(({ message }) => message) });
}

async function sendTrack(data: object, { options, kind }: Request): Promise<void> {
  const { points, notes } = await readTrack(data, { ...options, onProgress });
  if (!points.some(({ timeMs }) => timeMs !== undefined)) {
    if (kind === 'either') throw new Error('It is no track.');
    throw new Error('It has no times, which visits need. If a column holds them, give the option columns.time.');
  }
  for (let i = 0; i < points.length; i += SLICE) {
    await sendSlice({ points: points.slice(i, i + SLICE), share: i / points.length });
  }
  reply({ type: 'done', kind: 'track', bounds: boundsOf(points)!, notes: notes.map(({ message }) => message) });
}

onmessage = async ({ data: request }: MessageEvent<Request>) => {
  const data = request.files.length > 1 ? request.files : request.files[0];
  const refusals: { kind: Kind; message: string }[] = [];
  for (const kind of request.kind === 'either' ? (['zones', 'track'] as const) : [request.kind]) {
    try {
      return await (kind === 'zones' ? sendZones : sendTrack)(data, request);
    } catch (error) {
      refusals.push({ kind, message: (error as Error).message });
    }
  }
  // A file that is neither was meant as a track if its times are the trouble.
  const ofTimes = refusals.find(({ message }) => /dateOrder|columns\.time/.test(message));
  reply({ type: 'refused', ...(ofTimes ?? refusals[0]) });
};
