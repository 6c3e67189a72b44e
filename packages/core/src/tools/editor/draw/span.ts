import { gap } from '../../../base/arithmetic';
import type { Position } from '../../../base/types';
import type { DragHandler } from '../../../dom/presses';
import type { Pixel } from '../../../ports/map-port';
import { positionAt, type EditorContext } from '../context';
import { NO_SIZE, type Drag, type EditableSnapshot } from '../model';
import type { ActiveDrawing, OnDrawn } from './types';

/** A rectangle or a circle, by one drag or by two clicks. */
export class SpanDrawing implements ActiveDrawing {
  points: Position[] = [];
  preview?: Position;
  snapshot?: EditableSnapshot;
  readonly #context: EditorContext;
  readonly #onDrawn: OnDrawn;
  #drag?: Drag;

  constructor(
    context: EditorContext,
    readonly tool: 'rectangle' | 'circle',
    onDrawn: OnDrawn,
  ) {
    this.#context = context;
    this.#onDrawn = onDrawn;
  }

  hover(pixel?: Pixel): void {
    this.preview = pixel && this.#place(pixel);
    if (!this.#drag || !pixel || gap(pixel, this.#context.port.project(this.points[0])) < 3) return;
    const verdict = this.#drag.preview(this.preview!);
    this.snapshot = verdict.shape as EditableSnapshot;
    this.#context.report(verdict, this.preview);
  }

  click(pixel: Pixel, _byTouch?: boolean, isRepeat?: boolean): void {
    if (isRepeat) return;
    if (!this.#drag) return this.#begin(pixel);
    this.hover(pixel);
    this.#commit();
  }

  press(from: Pixel): DragHandler {
    let hasMoved = false;
    return {
      move: (pixel) => {
        hasMoved = true;
        if (!this.#drag) this.#begin(from);
        this.hover(pixel);
      },
      drop: () => void this.#commit(),
      cancel: () => {
        if (hasMoved) this.back();
      },
    };
  }

  back(): void {
    this.#drag = this.snapshot = this.preview = undefined;
    this.points = [];
    this.#context.report();
  }

  finish(): boolean {
    return this.#commit();
  }

  #place(pixel: Pixel): Position {
    return positionAt(this.#context, pixel, this.tool === 'rectangle');
  }

  #begin(pixel: Pixel): void {
    this.points = [this.#place(pixel)];
    this.#drag = this.#context.model.create(this.tool, this.points[0]);
  }

  #commit(): boolean {
    const context = this.#context;
    const isMade = context.conclude(
      this.#drag && this.snapshot ? this.#drag.commit() : context.model.refuse('no-size', NO_SIZE, this.points),
    );
    this.back();
    if (isMade) this.#onDrawn(this);
    return isMade;
  }
}
