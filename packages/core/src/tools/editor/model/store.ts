import { optionError } from '../../../input/options';
import { readAll, writeAll, writeShape, type Contents } from './features';
import type { ModelOptions, ModelShape, ShapeEvent, ShapeId } from './types';

const MAX_UNDO = 200;

export const eventOf = (shape: ModelShape): ShapeEvent => ({ id: shape.id, shape: writeShape(shape) });

/** The shapes, their history and the selection. It judges nothing. */
export function store(planar: boolean, emit: ModelOptions['emit']) {
  let history: (readonly ModelShape[])[] = [[]];
  let step = 0;
  let count = 0;
  let contents: Contents = readAll([], planar, newId);

  function newId(taken: Set<unknown>): ShapeId {
    while (taken.has(`shape-${++count}`));
    return `shape-${count}`;
  }

  const byId = (id?: ShapeId | null): ModelShape | undefined => state.shapes.find((shape) => shape.id === id);

  function find(id: ShapeId): ModelShape {
    const shape = byId(id);
    if (!shape) throw optionError('id', id, "the id of one of the editor's shapes");
    return shape;
  }

  /** Everything is settled before the first listener runs, since it may call back. */
  function goTo(next: number, isQuiet?: boolean): void {
    if (!history[next]) return;
    const [before, after] = [state.shapes, history[(step = next)]];
    Object.assign(state, { shapes: after, canUndo: step > 0, canRedo: step < history.length - 1 });
    const isDeselected = state.selected !== null && !byId(state.selected);
    if (isDeselected) state.selected = null;
    if (!byId(state.highlighted)) state.highlighted = null;
    state.onUpdate();
    if (isDeselected) emit('select', { id: null, shape: null });
    if (isQuiet) return;
    const old = new Map(before.map((shape) => [shape.id, shape]));
    for (const shape of after) {
      if (old.get(shape.id) !== shape) emit(old.has(shape.id) ? 'change' : 'create', eventOf(shape));
      old.delete(shape.id);
    }
    for (const shape of old.values()) emit('delete', eventOf(shape));
  }

  function push(shapes: readonly ModelShape[]): void {
    history = [...history.slice(0, step + 1).slice(-MAX_UNDO), shapes];
    goTo(history.length - 1);
  }

  const state = {
    onUpdate(): void {},
    byId,
    find,
    shapes: history[0],
    selected: null as ShapeId | null,
    highlighted: null as ShapeId | null,
    canUndo: false,
    canRedo: false,
    get: () => writeAll(state.shapes, contents),
    set(geojson: unknown): void {
      contents = readAll(geojson, planar, newId);
      history = [contents.shapes];
      goTo(0, true);
    },
    select(id: ShapeId | null): void {
      const shape = id === null ? null : find(id);
      if (id === state.selected) return;
      state.selected = id;
      state.onUpdate();
      emit('select', shape ? eventOf(shape) : { id: null, shape });
    },
    highlight(id: ShapeId | null): void {
      state.highlighted = id === null ? id : find(id).id;
      state.onUpdate();
    },
    deleteShape(id: ShapeId): void {
      const gone = find(id);
      push(state.shapes.filter((shape) => shape !== gone));
    },
    undo: () => goTo(step - 1),
    redo: () => goTo(step + 1),
  };

  return {
    state,
    add(kind: ModelShape['kind'], snapshot: ModelShape['snapshot']): void {
      const id = newId(new Set([...contents.shapes, ...contents.rest.features].map((each) => each.id)));
      push([...state.shapes, { id, kind, snapshot, members: { id } }]);
    },
    replace: (next: ModelShape) => push(state.shapes.map((shape) => (shape.id === next.id ? next : shape))),
  };
}
