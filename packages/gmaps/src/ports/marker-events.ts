import type { Unsubscribe } from '../../../core/src/adapter';
import { listen } from '../api';
import { isAdvanced, type AnyMarker } from '../points';

/** An advanced marker's drag events are DOM events with a prefix. */
export function listenToMarker(
  marker: AnyMarker,
  type: 'dragstart' | 'drag' | 'dragend',
  listener: () => void,
): Unsubscribe {
  const own = (): void => listener();
  if (!isAdvanced(marker)) return listen(marker, type, own);
  marker.addEventListener(`gmp-${type}`, own);
  return () => marker.removeEventListener(`gmp-${type}`, own);
}
