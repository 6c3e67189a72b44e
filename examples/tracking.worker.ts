// Finds the visits of a recorded track. A long one takes seconds, and is gone through again after each edit.
import type { FeatureCollection } from 'geojson';
import { visits } from 'ringfence';
import type { TrackPoint } from './shared/files.read';

/** The track is sent once, in slices, and then asked about many times. */
export type Message = { points: TrackPoint[] } | { zones: FeatureCollection; hysteresis: number };

const track: TrackPoint[] = [];

onmessage = ({ data }: MessageEvent<Message>) => {
  if ('points' in data) track.push(...data.points);
  else postMessage(visits(data.zones, track, { hysteresis: data.hysteresis }));
};
