import { all, type Unsubscribe } from '../../../core/src/adapter';
import { listen } from '../api';
import { isAdvanced, type AnyMarker } from '../points';

/** From 3.66 an advanced marker's drags are DOM events with a prefix. Before that they are only Maps events. */
export function listenToMarker(
  marker: AnyMarker,
  type: 'dragstart' | 'drag' | 'dragend',
  listener: () => void,
): Unsubscribe {
  let heardFrom: string | undefined;
  // Where both kinds fire, the one that comes first speaks for the two.
  const via = (source: string) => (): void => {
    heardFrom ??= source;
    if (heardFrom === source) listener();
  };
  const stop = listen(marker, type, via('maps'));
  if (!isAdvanced(marker)) return stop;
  const onDomEvent = via('dom');
  marker.addEventListener(`gmp-${type}`, onDomEvent);
  return all(stop, () => marker.removeEventListener(`gmp-${type}`, onDomEvent));
}
