import { RingfenceError } from 'ringfence';

export type Case = [label: string, run: () => unknown];

/** What is wrong with a case, or nothing if it gave an answer or a `RingfenceError`. */
export function faultOf([label, run]: Case): string | undefined {
  try {
    run();
  } catch (error) {
    if (error instanceof RingfenceError) return;
    return `${label}: ${String((error as Error)?.stack ?? error)
      .split('\n', 4)
      .join('')}`;
  }
}
