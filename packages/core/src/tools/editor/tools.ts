import { gap } from '../../base/arithmetic';
import type { Position } from '../../base/types';
import type { Pixel } from '../../ports/map-port';
import { projectLine } from '../../dom/overlay';
import type { DragHandler } from '../../dom/presses';
import { positionAt, type EditorContext } from './context';
import { simplifyStroke, type Drag, type EditableSnapshot, type ShapeId } from './model';
import type { EditorTool } from './types';

/** One shape in the making. */
export interface ActiveDrawing {
  tool: EditorTool;
  points: Position[];
  preview?: Position;
  willClose?: boolean;
  canFinish?: boolean;
  /** A rectangle or circle as it stands. */
  snapshot?: EditableSnapshot;
  holeIn?: ShapeId;
  hover(pixel?: Pixel): void;
  click(pixel: Pixel, byTouch?: boolean, isRepeat?: boolean): void;
  /** Without this, a drag pans the map. */
  press?(pixel: Pixel): DragHandler;
  back(): void;
  finish?(): boolean;
}

type Done = (drawing: ActiveDrawing) => void;

/** A polygon or a hole, vertex by vertex. */
function ring(context: EditorContext, tool: EditorTool, done: Done): ActiveDrawing {
  const { port, model, settings, report } = context;
  const holeIn = tool === 'hole' ? model.selected! : undefined;
  const draft = model.draft(holeIn);
  const place = (pixel: Pixel): Position => positionAt(context, pixel, true, holeIn);
  const isNear = (pixel: Pixel, index: number, reach: number): boolean =>
    !!draft.points.length && gap(pixel, port.project(draft.points.at(index)!)) <= reach;
  const isOnFirst = (pixel: Pixel, byTouch?: boolean): boolean =>
    isNear(pixel, 0, settings.closeThreshold ?? (byTouch ? 22 : 12));

  const self: ActiveDrawing = {
    tool,
    holeIn,
    get points() {
      return draft.points;
    },
    get canFinish() {
      return draft.points.length >= settings.minPoints;
    },
    hover(pixel) {
      self.willClose = pixel && self.canFinish && isOnFirst(pixel);
      self.preview = pixel && (self.willClose ? draft.points[0] : place(pixel));
      const wouldAdd = pixel && !self.willClose && !isNear(pixel, -1, 3);
      report(draft.preview(wouldAdd ? self.preview : undefined), self.preview);
    },
    click(pixel, byTouch, isRepeat) {
      const isOnLast = isNear(pixel, -1, byTouch ? 12 : 3);
      // If the first half of a double click was refused, the second must not finish without that vertex.
      const isDouble = isRepeat && (isOnLast || isNear(pixel, -1, 2 * settings.snapDistance));
      if (self.canFinish && (isDouble || isOnFirst(pixel, byTouch))) return void self.finish!();
      if (isRepeat || isOnLast || isNear(pixel, 0, 3)) return;
      const position = place(pixel);
      self.preview = byTouch ? undefined : position;
      report(draft.add(position), position);
    },
    back() {
      draft.back();
      self.willClose &&= self.canFinish;
      report(draft.preview());
    },
    finish() {
      const isMade = !!self.canFinish && report(draft.finish(), undefined, true);
      if (isMade) done(self);
      return isMade;
    },
  };
  return self;
}

/** A rectangle or a circle, by one drag or by two clicks. */
function span(context: EditorContext, tool: 'rectangle' | 'circle', done: Done): ActiveDrawing {
  const { port, model, report } = context;
  const place = (pixel: Pixel): Position => positionAt(context, pixel, tool === 'rectangle');
  let drag: Drag | undefined;

  function begin(pixel: Pixel): void {
    self.points = [place(pixel)];
    drag = model.create(tool, self.points[0]);
  }

  function commit(): void {
    const isMade = drag && self.snapshot && report(drag.commit(), undefined, true);
    self.back();
    if (isMade) done(self);
  }

  const self: ActiveDrawing = {
    tool,
    points: [],
    hover(pixel) {
      self.preview = pixel && place(pixel);
      if (!drag || !pixel || gap(pixel, port.project(self.points[0])) < 3) return;
      const verdict = drag.preview(self.preview!);
      self.snapshot = verdict.shape as EditableSnapshot;
      report(verdict, self.preview);
    },
    click(pixel, _byTouch, isRepeat) {
      if (isRepeat) return;
      if (!drag) return begin(pixel);
      self.hover(pixel);
      commit();
    },
    press(from) {
      let hasMoved = false;
      return {
        move(pixel) {
          hasMoved = true;
          if (!drag) begin(from);
          self.hover(pixel);
        },
        drop: commit,
        cancel: () => hasMoved && self.back(),
      };
    },
    back() {
      drag = self.snapshot = self.preview = undefined;
      self.points = [];
      report();
    },
  };
  return self;
}

function freehand(context: EditorContext, done: Done): ActiveDrawing {
  const { port, model, settings, report } = context;
  const place = (pixel: Pixel): Position => positionAt(context, pixel);
  const self: ActiveDrawing = {
    tool: 'freehand',
    points: [],
    hover() {},
    click() {},
    press(from) {
      let last = from;
      // Positions, not pixels, as the wheel may zoom the map in mid-stroke.
      self.points = [place(from)];
      return {
        move(pixel) {
          self.preview = place(pixel);
          if (gap(pixel, last) < settings.spacing) return;
          self.points.push(self.preview);
          last = pixel;
        },
        drop() {
          const corners = simplifyStroke(projectLine(port, [...self.points, self.preview!])).map(place);
          self.back();
          if (corners.length >= settings.minPoints && report(model.createPolygon(corners), undefined, true)) done(self);
        },
        cancel: self.back,
      };
    },
    back() {
      self.points = [];
      self.preview = undefined;
    },
  };
  return self;
}

/** `done` is called once the shape has been made. */
export function startDrawing(context: EditorContext, tool: EditorTool, done: Done): ActiveDrawing {
  if (tool === 'freehand') return freehand(context, done);
  return tool === 'rectangle' || tool === 'circle' ? span(context, tool, done) : ring(context, tool, done);
}
