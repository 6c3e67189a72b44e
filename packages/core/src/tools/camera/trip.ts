import { course, type Course } from '../../camera/course';
import { fitView, type Fit, type Framing } from '../../camera/fit';
import { beginFlight, type Flight } from '../../camera/flight';
import { refit } from '../../camera/follow';
import type { Clock } from '../../camera/clock';
import { atRest } from '../../camera/momentum';
import { jumps, type Timing } from '../../camera/options';
import { regionInView, type Region } from '../../camera/region';
import { isGathered } from '../../camera/span';
import type { CameraPort, Destination } from '../../ports/camera-port';
import type { Targets } from '../../camera/targets';
import type { CameraView, Viewport } from '../../camera/view';
import { onGesture } from './browser';
import { onResize } from '../../dom/resize';

/** The options of a fit, checked. */
export interface Plan extends Timing<Region>, Framing {
  follow?: boolean;
}

/** How often a following camera looks at its markers. */
const FOLLOW_MS = 100;

const hasSize = ({ width, height }: Viewport): boolean => width > 0 && height > 0;

/** One flight of a map, from the call to its end. Any of the map's listeners may end it, in the middle of any step. */
export function fly(port: CameraPort, clock: Clock, subject: Destination, targets: Targets, plan: Plan): Flight {
  /** The map as it was last measured. */
  let viewport = port.viewport();
  // A hidden map is aimed as if it were one tile large, in case it needs a view to wait in.
  const first = fitView(targets, hasSize(viewport) ? viewport : { ...viewport, width: 256, height: 256 }, plan);
  const control = beginFlight(port, clock);
  const { flight, move, onEnd, attempt } = control;
  /** Where it goes or, while following, has come to rest. None while the map is hidden. */
  let goal: Fit | undefined;
  /** The longitude that its markers were last gathered round. */
  let middle: number | undefined;
  /** Shows the next frame. None at rest. */
  let advance: ((nowMs: number) => void) | undefined;
  let hasHadFrame = false;

  /** Gives whether the flight goes on. */
  function keepMoving(): boolean {
    if (!control.outcome && !move.isBegun) {
      move.isBegun = true;
      port.beginMove();
    }
    return !control.outcome;
  }

  function rest(): void {
    move.momentum = undefined;
    if (!move.isBegun) return;
    move.isBegun = false;
    port.endMove();
  }

  function gather(lng: number | undefined): void {
    middle = lng;
    // Until a frame has passed the markers are where they were read, which may spare a walk over all of them.
    if (lng !== undefined && (hasHadFrame || !isGathered(targets, lng))) subject.gather?.(lng);
  }

  /** Gives whether there is anything. If not, the last targets stand. */
  function readAgain(): boolean {
    const now = subject.read();
    if (!now.isEmpty) targets = now;
    return !now.isEmpty;
  }

  function show(view: CameraView, mustMove = true): void {
    if (mustMove && !control.outcome) port.moveTo(viewport.plane.unproject(view.x, view.y), view.zoom);
    if (!control.outcome) plan.onFrame?.(regionInView(view, viewport));
  }

  function land(fit: Fit, mustMove = true): void {
    if (mustMove && !keepMoving()) return;
    goal = fit;
    advance = undefined;
    gather(fit.middle);
    show(fit.view, mustMove);
    if (!plan.follow) control.end('arrived');
    else if (!control.outcome) rest();
  }

  /** Icons can be measured only once the map has a view and a size, so the targets are read again. */
  function landPainted(shown?: CameraView): void {
    readAgain();
    const fit = fitView(targets, viewport, plan);
    const { x, y, zoom } = fit.view;
    land(fit, x !== shown?.x || y !== shown.y || zoom !== shown.zoom);
  }

  /** Measures the map, and gives whether it is shown. If not, the last measures stand. */
  function measure(): boolean {
    const now = port.viewport();
    if (hasSize(now)) viewport = now;
    return hasSize(now);
  }

  function head(fit: Fit): void {
    if (jumps(plan, clock)) return land(fit);
    const start = move.momentum ?? atRest(clock);
    const { width, height } = viewport;
    let frameAt: Course | undefined;
    let wasPastHalf = false;
    goal = fit;
    advance = (nowMs) => {
      if (!keepMoving()) return;
      // Planned on the first frame, from what is on screen then.
      frameAt ??= course(viewOf(port, viewport)!, fit.view, start, move, viewport, plan);
      const [view, isPastHalf = false] = frameAt(nowMs) ?? [];
      if (!view) {
        measure();
        return land(viewport.width === width && viewport.height === height ? fit : fitView(targets, viewport, plan));
      }
      if (isPastHalf && !wasPastHalf) gather(fit.middle);
      wasPastHalf = isPastHalf;
      show(view);
    };
  }

  function keepUp(): void {
    // A feed may have put a marker back on its own world copy.
    gather(middle);
    const fit = !control.outcome && readAgain() && goal && measure() && refit(targets, viewport, plan, goal.view);
    if (fit) head(fit);
  }

  onEnd(() => control.outcome === 'superseded' || rest());
  onEnd(onGesture(port.container, flight.stop));
  onEnd(
    port.onRemove(() => {
      // A map that is being taken down cannot finish its move.
      move.isBegun = false;
      flight.stop();
    }),
  );

  attempt(() => {
    const hasView = port.getCamera() !== null;
    if (!hasView) port.setFirstCamera(viewport.plane.unproject(first.view.x, first.view.y), first.view.zoom);
    if (hasSize(viewport)) return hasView ? head(first) : landPainted(first.view);
    rest();
    onEnd(onResize(port.container, () => attempt(() => !goal && measure() && landPainted())));
  });

  onEnd(port.onOtherMove((mayBeOlder) => (hasHadFrame || !mayBeOlder) && flight.stop()));
  if (!control.outcome && (advance || plan.follow)) {
    let lookedMs = clock.now();
    control.onFrame((nowMs) => {
      hasHadFrame = true;
      if (plan.follow && nowMs - lookedMs >= FOLLOW_MS) {
        lookedMs = nowMs;
        keepUp();
      }
      if (!control.outcome) advance?.(nowMs);
    });
  }
  return flight;
}

/** The map's camera on its plane, or `null` until it has one. */
export function viewOf(port: CameraPort, { plane }: Viewport): CameraView | null {
  const camera = port.getCamera();
  if (!camera) return null;
  const [x, y] = plane.project(camera.center);
  return { x, y, zoom: camera.zoom };
}
