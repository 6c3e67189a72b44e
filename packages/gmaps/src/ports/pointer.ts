import { all, type MapPort, type PointerPort, type Unsubscribe } from '../../../core/src/adapter';
import { api } from '../api';
import { toLatLng } from '../points';
import { isUnderStreetView, onStreetView, yieldToStreetView } from './frame';
import { mapPort } from './map';

/**
 * Covers the map with an element through which it can be moved, but not clicked. Google makes its `click` from the
 * lifted pointer, so stopping the DOM's comes too late for place windows and the page's listeners.
 */
function shield(port: MapPort): Unsubscribe {
  const element = port.container.ownerDocument.createElement('div');
  element.className = 'ringfence-shield';
  api().OverlayView.preventMapHitsFrom(element);
  function fit(): void {
    const [width, height] = port.size().map((side) => `${side}px`);
    Object.assign(element.style, { position: 'absolute', left: 0, top: 0, width, height });
  }
  fit();
  const remove = all(port.hold(element, 'raised'), port.onViewChange(fit), () => element.remove());
  // Over the markers, and under the handles.
  element.style.zIndex = `${Number(element.style.zIndex) - 1}`;
  return remove;
}

/** Leads a pointer's next events through an element from which Google makes no `click`. */
function hideTap({ target, pointerId, isTrusted }: PointerEvent): Unsubscribe {
  const pressed = (target as Element).closest('div')!;
  const element = pressed.appendChild(pressed.ownerDocument.createElement('div'));
  api().OverlayView.preventMapHitsFrom(element);
  // A pointer that a script made up cannot be captured.
  if (isTrusted) element.setPointerCapture(pointerId);
  return () => element.remove();
}

export function pointerPort(map: google.maps.Map): PointerPort<google.maps.LatLng> {
  const port = mapPort(map);
  const giveWay = (): void => yieldToStreetView(map);
  return {
    ...port,
    onViewChange: (listener) =>
      all(
        onStreetView(map, giveWay),
        port.onViewChange(() => {
          giveWay();
          listener();
        }),
      ),
    toPoint: (position) => toLatLng(position),
    // Until Google has a projection, the port answers from the camera.
    hasView: () => true,
    isControl: (element) =>
      isUnderStreetView(map) || map.controls.some((corner) => corner?.getArray().includes(element as HTMLElement)),
    hideTap,
    disable(gesture) {
      const [option, off] = gesture === 'panning' ? ['gestureHandling', 'none'] : ['disableDoubleClickZoom', true];
      const setting = map.get(option);
      map.setOptions({ [option]: off });
      return all(
        // A tool that takes double clicks takes single ones too.
        gesture === 'panning' ? undefined : shield(port),
        // The application may have set it meanwhile.
        () => void (map.get(option) === off && map.set(option, setting)),
      );
    },
  };
}
