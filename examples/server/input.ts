import type { IncomingMessage } from 'node:http';
import { fence, fenceTracker, RingfenceError, toGeoJSON, validate } from 'ringfence';
import type { PointInput, Problem, Shape, TrackerState } from 'ringfence';

const MAX_BYTES = 5_000_000;
const MAX_DEPTH = 32;
const MAX_POSITIONS = 10_000;
const MAX_VERTICES = 100_000;
const MAX_NAME_LENGTH = 200;

/** A request that cannot be granted, and why. */
export class Refusal extends Error {
  readonly status: number;
  readonly problems: Problem[] | undefined;

  constructor(status: number, message: string, problems?: Problem[]) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

export type Fix = Pick<TrackerState['tracks'][number], 'id' | 'position' | 'timeMs' | 'accuracy'>;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

const isDeeperThan = (depth: number, value: unknown): boolean =>
  isObject(value) && (depth === 0 || Object.values(value).some((member) => isDeeperThan(depth - 1, member)));

/** Blames the request for what Ringfence refuses. */
function checking<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof RingfenceError || error instanceof Refusal) {
      throw new Refusal(422, `${what}: ${error.message}`, error instanceof Refusal ? error.problems : undefined);
    }
    throw error;
  }
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  // The excess is read and dropped, because a client that is cut off does not see the reply.
  for await (const chunk of request) if ((bytes += chunk.length) <= MAX_BYTES) chunks.push(chunk);
  if (bytes > MAX_BYTES) throw new Refusal(413, `The body has ${bytes} bytes, and the limit is ${MAX_BYTES}.`);
  let body: unknown;
  try {
    body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)));
  } catch (error) {
    throw new Refusal(400, `The body is not JSON in UTF-8: ${(error as Error).message}`);
  }
  if (isDeeperThan(MAX_DEPTH, body)) throw new Refusal(413, `The body is nested more than ${MAX_DEPTH} deep.`);
  return body;
}

const isName = (value: unknown): value is string =>
  typeof value === 'string' && value.length > 0 && value.length <= MAX_NAME_LENGTH;

export function readKey(segment: string): string {
  let key: string;
  try {
    key = decodeURIComponent(segment);
  } catch {
    throw new Refusal(400, "The zone's key is not percent-encoded UTF-8. Write % as %25.");
  }
  if (!isName(key)) throw new Refusal(400, `A zone's key must have 1 to ${MAX_NAME_LENGTH} characters.`);
  return key;
}

export function readInteger(name: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new Refusal(400, `${name} must be a whole number from ${min} to ${max}.`);
}

/** The zone in its stored form, and any warnings. */
export const readZone = (key: string, body: unknown): { shape: Shape; problems: Problem[] } =>
  checking('The zone is refused', () => {
    const { valid, problems } = validate(body as Shape, { maxVertices: MAX_VERTICES });
    if (!valid) throw new Refusal(422, problems[0].message, problems);
    const shape: Shape = toGeoJSON(body as Shape);
    if (!fence(shape).bounds) throw new Refusal(422, 'It has no area.', problems);
    // A stored zone that a tracker in degrees refuses, such as a planar one, would fail every batch.
    const trial = fenceTracker([[0, 0, 1, 1]]);
    trial.setFence(key, shape);
    return { shape, problems };
  });

/** A tracker without fences reads each position as the real one will. */
const reader = fenceTracker([]);

function readFix(item: unknown): Fix {
  const { id, timeMs } = isObject(item) ? item : ({} as Record<string, unknown>);
  // A larger number has lost digits, and could name another vehicle.
  if (!isName(id) && !(typeof id === 'number' && Number.isSafeInteger(id))) {
    throw new Refusal(422, `id must be text of 1 to ${MAX_NAME_LENGTH} characters, or a whole number below 2^53.`);
  }
  if (timeMs == null) throw new Refusal(422, 'timeMs is missing. Give milliseconds since 1970, or ISO 8601 text.');
  try {
    reader.update(id, item as PointInput, timeMs as number);
    return reader.save([id]).tracks[0];
  } finally {
    reader.forget(id);
  }
}

export function readBatch(body: unknown): Fix[] {
  if (!Array.isArray(body)) throw new Refusal(422, 'The body must be a list of { id, lat, lng, timeMs }.');
  if (body.length > MAX_POSITIONS) {
    throw new Refusal(413, `The batch has ${body.length} positions, and the limit is ${MAX_POSITIONS}.`);
  }
  return body.map((item, i) => checking(`Position ${i}`, () => readFix(item)));
}
