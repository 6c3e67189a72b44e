import { gap } from '../../../base/arithmetic';
import type { Position } from '../../../base/types';
import type { Pixel } from '../../../ports/map-port';
import { positionAt, type EditorContext } from '../context';
import type { RingDraft, ShapeId } from '../model';
import type { ActiveDrawing, OnDrawn } from './types';

const [FIRST, LAST] = [0, -1];

/** A polygon, or a hole in the selected shape, vertex by vertex. */
export class RingDrawing implements ActiveDrawing {
  readonly holeIn?: ShapeId;
  preview?: Position;
  willClose = false;
  readonly #context: EditorContext;
  readonly #onDrawn: OnDrawn;
  readonly #draft: RingDraft;

  constructor(
    context: EditorContext,
    readonly tool: 'polygon' | 'hole' | 'cut',
    onDrawn: OnDrawn,
    draft?: RingDraft,
  ) {
    if (tool === 'hole') this.holeIn = context.model.selected!;
    this.#context = context;
    this.#onDrawn = onDrawn;
    this.#draft = draft ?? context.model.draft(this.holeIn);
  }

  get points(): Position[] {
    return this.#draft.points;
  }

  get canFinish(): boolean {
    return this.points.length >= this.#context.settings.minPoints;
  }

  hover(pixel?: Pixel): void {
    this.willClose = !!pixel && this.canFinish && this.#isOnFirst(pixel);
    this.preview = pixel && (this.willClose ? this.points[0] : this.#place(pixel));
    const wouldAdd = pixel && !this.willClose && !this.#isNear(pixel, LAST, 3);
    this.#context.foretell(this.#draft.preview(wouldAdd ? this.preview : undefined), this.preview);
  }

  click(pixel: Pixel, byTouch?: boolean, isRepeat?: boolean): void {
    const isOnLast = this.#isNear(pixel, LAST, byTouch ? 12 : 3);
    // If the first half of a double click was refused, the second must not finish without that vertex.
    const isDouble = isRepeat && (isOnLast || this.#isNear(pixel, LAST, 2 * this.#context.settings.snapDistance));
    const isOnFirst = this.canFinish ? this.#isOnFirst(pixel, byTouch) : this.#isNear(pixel, FIRST, byTouch ? 12 : 3);
    if (this.points.length > 1 && (isDouble || isOnFirst)) {
      this.finish();
      return;
    }
    if (isRepeat || isOnLast || this.#isNear(pixel, FIRST, 3)) return;
    const position = this.#place(pixel);
    this.preview = byTouch ? undefined : position;
    this.#context.report(this.#draft.add(position), position);
  }

  back(): void {
    this.#draft.back();
    this.willClose &&= this.canFinish;
    this.#context.report(this.#draft.preview());
  }

  finish(): boolean {
    const { model, settings } = this.#context;
    const verdict = this.canFinish ? this.#draft.finish() : model.tooFew(this.points, settings.minPoints);
    const isMade = this.#context.conclude(verdict);
    if (isMade) this.#onDrawn(this);
    return isMade;
  }

  #place(pixel: Pixel): Position {
    return positionAt(this.#context, pixel, true, this.holeIn === undefined ? [] : [this.holeIn]);
  }

  #isNear(pixel: Pixel, index: number, reach: number): boolean {
    const vertex = this.points.at(index);
    return !!vertex && gap(pixel, this.#context.port.project(vertex)) <= reach;
  }

  #isOnFirst(pixel: Pixel, byTouch?: boolean): boolean {
    return this.#isNear(pixel, FIRST, this.#context.settings.closeThreshold ?? (byTouch ? 22 : 12));
  }
}
