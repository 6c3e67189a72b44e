// What the browser halves of benchmarks share.
import L from 'leaflet';
import 'leaflet/dist/leaflet.css';

let current;

/** A map that fills the page, in place of the one before. */
export function freshMap(options) {
  current?.remove();
  const container = document.createElement('div');
  container.style.height = '100vh';
  document.body.replaceChildren(container);
  return (current = L.map(container, { zoomSnap: 0, ...options }));
}

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Waits until what has changed is painted. */
export const painted = () => nextFrame().then(nextFrame);

/** The milliseconds from each frame to the next, until a promise settles. */
export async function frameGaps(promise) {
  const times = [];
  let request = requestAnimationFrame(function note(time) {
    times.push(time);
    request = requestAnimationFrame(note);
  });
  await promise.finally(() => cancelAnimationFrame(request));
  return times.slice(1).map((time, i) => time - times[i]);
}
