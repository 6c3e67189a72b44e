// What every adapter must do. It needs no test framework, so it runs in any page. To add a topic, list its file here.
import { Skipped, type Check } from './check';
import { arriving } from './checks/arriving';
import { containment } from './checks/containment';
import { edits } from './checks/edits';
import { errors } from './checks/errors';
import { fences } from './checks/fences';
import { fitting } from './checks/fitting';
import { flights } from './checks/flights';
import { gliding } from './checks/gliding';
import { groups } from './checks/groups';
import { handles } from './checks/handles';
import { markers } from './checks/markers';
import { regions } from './checks/regions';
import { showing } from './checks/showing';
import { validation } from './checks/validation';
import { watching } from './checks/watching';
import type { Adapter, Driver } from './driver';

const topics: Record<string, Check[]> = {
  Containment: containment,
  Fences: fences,
  Groups: groups,
  'Showing a stored fence': showing,
  Edits: edits,
  Validation: validation,
  Errors: errors,
  Fitting: fitting,
  'Camera regions': regions,
  Flights: flights,
  Arriving: arriving,
  Gliding: gliding,
  'Markers and fences': markers,
  'Watching by key': watching,
  Handles: handles,
};

export interface Result {
  topic: string;
  title: string;
  status: 'passed' | 'failed' | 'skipped';
  reason?: string;
}

const LIMIT_MS = 20_000;

const methods = new Proxy({} as Adapter, {
  get:
    (_, name: string) =>
    (target: any, ...rest: unknown[]) =>
      target[name](...rest),
});

export const checksFor = (sdk: Driver['sdk']): (Check & { topic: string })[] =>
  Object.entries(topics).flatMap(([topic, checks]) =>
    checks.filter((check) => (check.sdk ?? sdk) === sdk).map((check) => ({ ...check, topic })),
  );

async function judge(check: Check, driver: Driver): Promise<Pick<Result, 'status' | 'reason'>> {
  if (check.needsMotion && matchMedia('(prefers-reduced-motion: reduce)').matches) {
    return { status: 'skipped', reason: 'This browser asks for reduced motion.' };
  }
  const styles = { functions: driver.functions, ...(driver.sdk !== 'maplibre' && { methods }) };
  for (const [style, adapter] of Object.entries(styles)) {
    let timer;
    const hang = new Promise((_, reject) => (timer = setTimeout(reject, LIMIT_MS, new Error('It never ended'))));
    try {
      await Promise.race([check.run(driver, adapter), hang]);
    } catch (error) {
      if (error instanceof Skipped) return { status: 'skipped', reason: error.message };
      return { status: 'failed', reason: `With ${style}: ${(error as Error).message}` };
    } finally {
      clearTimeout(timer);
      driver.clear();
    }
  }
  return { status: 'passed' };
}

/** Runs each check twice: through the adapter's functions, and through its methods if it registers any. */
export async function runContract(driver: Driver, onResult?: (result: Result) => void): Promise<Result[]> {
  const results: Result[] = [];
  for (const check of checksFor(driver.sdk)) {
    const result = { topic: check.topic, title: check.title, ...(await judge(check, driver)) };
    results.push(result);
    onResult?.(result);
  }
  return results;
}
