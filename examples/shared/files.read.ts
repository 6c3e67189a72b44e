// Has a worker read one file, and gathers its replies.
import type { Feature, FeatureCollection } from 'geojson';
import type { Bounds } from 'ringfence';
import type { FileTrackPoint } from 'ringfence/formats';
import type { Answers } from './files.questions';

export type Kind = 'zones' | 'track';
export type TrackPoint = FileTrackPoint;

export interface Request {
  /** One file, or the parts of a Shapefile. */
  files: File[];
  kind: Kind | 'either';
  options: Answers;
}

export interface Contents {
  kind: Kind;
  zones: FeatureCollection;
  points: TrackPoint[];
  bounds: Bounds;
  notes: string[];
}

/** Features and points come in slices, because the page stands still while it receives a message. */
export type Reply =
  | { type: 'slice'; features?: Feature[]; points?: TrackPoint[]; share: number }
  | { type: 'progress'; share: number }
  | { type: 'done'; kind: Kind; bounds: Bounds; notes: string[] }
  | { type: 'refused'; kind: Kind; message: string };

export class Refusal extends Error {
  constructor(
    message: string,
    readonly kind: Kind,
  ) {
    super(message);
  }
}

export function read(
  request: Request,
  showProgress: (step: string, share?: number) => void,
  signal: AbortSignal,
): Promise<Contents> {
  const worker = new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' });
  const features: Feature[] = [];
  const points: TrackPoint[] = [];
  showProgress('Reading');
  return new Promise<Contents>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () => reject(new Error('The reader did not load. Check your connection, and try again.'));
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if (reply.type === 'refused') return reject(new Refusal(reply.message, reply.kind));
      if (reply.type === 'progress') return showProgress('Reading', reply.share);
      if (reply.type === 'done') {
        return resolve({ ...reply, points, zones: { type: 'FeatureCollection', features } });
      }
      features.push(...(reply.features ?? []));
      points.push(...(reply.points ?? []));
      showProgress('Loading', reply.share);
      worker.postMessage('next');
    };
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}
