import type { Position } from '../../types';
import type { Unsubscribe } from '../map-port';
import { capture, isOnMap, pixelOf, suspend, type PointerPort } from '../pointer-port';
import { all } from '../subscriptions';

export interface PressListener {
  /** Whether to take this press. If not, it is the map's. */
  start(position: Position): boolean;
  move(position: Position): void;
  /** A cancelled pointer, a second finger and a lost window focus end a press without lifting it. */
  end(isLifted: boolean): void;
}

/** Follows one press at a time, and keeps the map from panning meanwhile. */
export function onPresses(port: PointerPort, listener: PressListener): Unsubscribe {
  const { container } = port;
  const view = container.ownerDocument.defaultView!;
  const positionOf = (event: PointerEvent): Position => port.unproject(pixelOf(port, event));
  let held: Unsubscribe[] = [];
  let wasTaken = false;

  const letGo = (): void => held.splice(0).forEach((stop) => stop());
  function end(isLifted: boolean): void {
    if (!held.length) return;
    letGo();
    listener.end(isLifted);
  }

  function follow(event: PointerEvent): void {
    // A quick, curved stroke has more samples than the browser has frames.
    const samples = event.getCoalescedEvents?.() ?? [];
    if (event.type === 'pointercancel') return end(false);
    for (const sample of [...samples, event]) if (held.length) listener.move(positionOf(sample));
    if (event.type === 'pointerup') end(true);
  }

  return all(
    letGo,
    capture<PointerEvent>(container, 'pointerdown', (down) => {
      end(false);
      wasTaken = down.isPrimary && !down.button && isOnMap(port, down) && listener.start(positionOf(down));
      if (!wasTaken) return;
      held = [
        suspend(port, 'panning'),
        capture<PointerEvent>(view, 'pointermove pointerup pointercancel', (event) => {
          if (event.pointerId === down.pointerId) follow(event);
        }),
        capture(view, 'blur', (event) => event.target === view && end(false)),
        // Or the page would scroll, select text or drag a tile.
        capture(container, 'touchstart selectstart dragstart', (event) => event.cancelable && event.preventDefault()),
      ];
      listener.move(positionOf(down));
    }),
    // The end of a stroke is no click on the map. A click by keyboard has no `detail`.
    capture<MouseEvent>(container, 'click dblclick', (event) => wasTaken && event.detail && event.stopPropagation()),
  );
}
