import { fileURLToPath } from 'node:url';
import { fenceTracker, type TrackerOptions } from 'ringfence';

export interface Settings {
  port: number;
  databaseUrl: string | undefined;
  dataDir: string;
  /** Whether the clock brings dwells. A replay of old positions turns it off. */
  followsClock: boolean;
  tracker: TrackerOptions;
}

const TRACKER: TrackerOptions = { between: true, dwellMs: 300_000, maxAheadMs: 300_000 };
const OPTIONS = ['between', 'dwellMs', 'hysteresis', 'maxAheadMs', 'maxGapMs', 'maxSpeed'];

function readTrackerOptions(json: string): TrackerOptions {
  try {
    const options: TrackerOptions = { ...TRACKER, ...JSON.parse(json) };
    const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
    if (unknown) throw new Error(`"${unknown}" is not one of ${OPTIONS.join(', ')}.`);
    fenceTracker([], options);
    // From a day ahead the tracker lets a vehicle's time run back, and a batch sent again would then count twice.
    if (options.maxAheadMs! > 3_600_000) throw new Error('maxAheadMs must be at most an hour.');
    return options;
  } catch (cause) {
    throw new Error('TRACKER must be JSON such as {"dwellMs":60000}', { cause });
  }
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const [port, clock] = [env.PORT || '8080', env.CLOCK || 'on'];
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`PORT must be from 0 to 65535, not "${port}".`);
  if (clock !== 'on' && clock !== 'off') throw new Error(`CLOCK must be on or off, not "${clock}".`);
  if (env.DATABASE_URL && !/^postgres(ql)?:\/\//.test(env.DATABASE_URL)) {
    throw new Error('DATABASE_URL must look like postgres://user:password@host:5432/database.');
  }
  return {
    port: Number(port),
    databaseUrl: env.DATABASE_URL || undefined,
    dataDir: env.DATA_DIR || fileURLToPath(new URL('data', import.meta.url)),
    followsClock: clock === 'on',
    tracker: readTrackerOptions(env.TRACKER || '{}'),
  };
}
