const WARM_UP_MS = 100;
const ROUND_MS = 25;
const ROUNDS = 9;

/** The milliseconds that one call of `work` takes. */
export function elapsed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function meanOver(duration, sample) {
  const end = performance.now() + duration;
  let total = 0;
  let count = 0;
  do {
    total += sample();
    count++;
  } while (performance.now() < end);
  return total / count;
}

/**
 * The median result of each sampler, a function that does some work and returns its milliseconds.
 * Samplers take turns, so that a slow spell of the machine falls on all of them.
 */
export function medians(...samplers) {
  for (const sample of samplers) meanOver(WARM_UP_MS, sample);
  const rounds = Array.from({ length: ROUNDS }, () => samplers.map((sample) => meanOver(ROUND_MS, sample)));
  return samplers.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS >> 1]);
}

/** The median milliseconds of one call of each function. */
export const race = (...works) => medians(...works.map((work) => () => elapsed(work)));

function bytesInUse() {
  // Array buffers found dead by one collection are only released by the next.
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The heap and array-buffer bytes that a result of `create` keeps alive, as the mean of many copies. */
export function retainedBytes(create, copies) {
  const kept = [create()];
  const before = bytesInUse();
  for (let i = 0; i < copies; i++) kept.push(create());
  return (bytesInUse() - before) / (kept.length - 1);
}

/** Throws unless two lists of answers agree: a faster wrong answer is no result. */
export function checkAgreement(work, ours, theirs, agree = Object.is) {
  if (!ours.length || ours.length !== theirs.length) {
    throw new Error(`${work}: Ringfence gave ${ours.length} answers and the peer ${theirs.length}.`);
  }
  const at = ours.findIndex((answer, i) => !agree(answer, theirs[i]));
  if (at >= 0) throw new Error(`${work}: answer ${at} is ${ours[at]} from Ringfence and ${theirs[at]} from the peer.`);
}
