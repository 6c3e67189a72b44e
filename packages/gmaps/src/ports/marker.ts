import {
  all,
  isObject,
  listFrom,
  optionError,
  toolsOf,
  type Changing,
  type MarkerTools,
  type Unsubscribe,
} from '../../../core/src/adapter';
import { api, listen, unproxied } from '../api';
import {
  isAdvanced,
  isMarker,
  isPlaceless,
  placeMarker,
  positionOf,
  readLatLng,
  toLatLng,
  type AnyMarker,
} from '../points';
import { onShapeChange } from '../shapes/changes';
import { listenToMarker } from './marker-events';

/** An advanced marker has no event for a new position, so its setter is wrapped, on that one marker. */
function onPosition(marker: AnyMarker, listener: () => void): Unsubscribe {
  if (!isAdvanced(marker)) return listen(marker, 'position_changed', listener);
  const own = Object.getOwnPropertyDescriptor(marker, 'position');
  const holder = own ? Object.defineProperty({}, 'position', own) : Object.getPrototypeOf(marker);
  const receiver = own && 'value' in own ? holder : marker;
  Object.defineProperty(marker, 'position', {
    configurable: true,
    get: () => Reflect.get(holder, 'position', receiver),
    set(position) {
      Reflect.set(holder, 'position', position, receiver);
      listener();
    },
  });
  return () => {
    if (own) Object.defineProperty(marker, 'position', Object.getOwnPropertyDescriptor(holder, 'position')!);
    else delete marker.position;
  };
}

export function markerTools(given: AnyMarker): MarkerTools {
  const marker = unproxied(given);
  if (!isMarker(marker)) throw optionError('marker', marker, 'a Marker or an AdvancedMarkerElement');
  const get = () => (isPlaceless(marker) ? null : readLatLng(marker));
  let isDragged = false;
  let wasCorrected = false;
  return toolsOf(marker, {
    get,
    set(position) {
      wasCorrected = isDragged;
      placeMarker(marker, position);
    },
    stored: (position) => positionOf(toLatLng(position)),
    onMove(listener) {
      const moved = (): void => listener(isDragged);
      isDragged = false;
      return all(
        onPosition(marker, moved),
        listenToMarker(marker, 'dragstart', () => {
          wasCorrected = false;
          listener(false);
          isDragged = true;
        }),
        listenToMarker(marker, 'drag', moved),
        listenToMarker(marker, 'dragend', () => {
          moved();
          isDragged = false;
          // A position written in mid-drag may not be the one that is painted.
          const position = get();
          if (wasCorrected && position) placeMarker(marker, position);
        }),
      );
    },
  });
}

/** Reads a shape, or a list of them. An `MVCArray` is followed, and any other list is copied. */
export function changing<T>(given: unknown, read: (now: unknown) => T): Changing<T> {
  const kept = isObject(given) && Symbol.iterator in given ? listFrom(given as Iterable<unknown>) : unproxied(given);
  return {
    read: () => read(kept instanceof api().MVCArray ? kept.getArray() : kept),
    onChange: (listener) => onShapeChange(kept, listener),
  };
}
