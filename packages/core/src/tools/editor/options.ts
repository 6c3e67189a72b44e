import { listFrom } from '../../input/list';
import { optionsObject } from '../../input/options';
import { AMOUNT, check, checkGiven, FLAG, FUNCTION, oneOf, type Check } from '../../input/option-checks';
import { RULE_NAMES } from '../../validity/read-rules';
import type { Extension } from './extension';
import type { EditorNames, EditorOptions, AnyTool } from './types';

const TOOLS: readonly AnyTool[] = ['polygon', 'rectangle', 'circle', 'freehand', 'hole'];

const NAMES: EditorNames = {
  toolbar: 'Shape editor',
  polygon: 'Draw a polygon',
  rectangle: 'Draw a rectangle',
  circle: 'Draw a circle',
  freehand: 'Draw freehand',
  hole: 'Cut a hole in the selected shape',
  finish: 'Finish the shape',
  undo: 'Undo',
  redo: 'Redo',
  delete: 'Delete the selected shape',
  alone: 'Edit one shape alone, without its neighbours',
  shape: 'Shape {label}',
  vertex: 'Vertex {n}',
  insert: 'Add a vertex after vertex {n}',
  radius: 'Radius',
  drawingKeys: 'Arrows move the cross, faster with Shift. Space places or picks, Enter finishes, Escape cancels.',
  handleKeys: 'Arrows move a handle, faster with Shift. Enter selects or adds, Delete removes, Tab goes on.',
};

/** The options with their defaults. The shapes and the rules are checked by those who read them. */
export function readEditorOptions<S>(options: EditorOptions<S> | undefined) {
  const entries = Object.entries(optionsObject(options));
  const reshape = options?.reshape as Extension | undefined;
  const tools = TOOLS.concat(reshape?.tools ?? []);
  const names = { ...NAMES, ...reshape?.names };
  const checks: Record<string, Check> = {
    reshape: [(value: Extension) => typeof value?.attach === 'function', 'reshapeTools, from ringfence/reshape'],
    trim: FLAG,
    showCoverage: FLAG,
    mode: oneOf(['block', 'warn']),
    feedback: FLAG,
    allowOverlap: FLAG,
    sharedBorders: FLAG,
    measure: [(value) => [true, false, 'metric', 'imperial'].includes(value), 'true, false, metric or imperial'],
    newId: FUNCTION,
    readOnly: FLAG,
    toolbar: [
      (value: unknown) =>
        Array.isArray(value) ? listFrom(value).every((tool) => tools.includes(tool)) : value === !!value,
      `true, false or a list of ${tools.join(', ')}`,
    ],
    names: [
      (value: object) => Object(value) === value && Object.values(value).every((name) => typeof name === 'string'),
      'an object of strings',
    ],
    closeThreshold: AMOUNT,
    spacing: AMOUNT,
    snapDistance: AMOUNT,
    minPoints: [(value) => Number.isInteger(value) && value >= 3, 'a whole number, 3 or more'],
    confirmDelete: FUNCTION,
  };
  // A rule that was silently ignored would let bad shapes through.
  for (const [name] of entries) check('An option', name, oneOf(['shapes', ...Object.keys(checks), ...RULE_NAMES]));
  const only = (areRules: boolean): EditorOptions<S> =>
    Object.fromEntries(
      entries.filter(([name, value]) => value !== undefined && RULE_NAMES.includes(name) === areRules),
    );
  const [given, rules] = [only(false), only(true)];
  checkGiven(given, checks);
  for (const name in given.names) check('A key of names', name, oneOf(Object.keys(names)));
  Object.assign(names, given.names);
  return { minPoints: 3, spacing: 20, snapDistance: 10, ...given, reshape, tools, names, rules };
}

export type EditorSettings = ReturnType<typeof readEditorOptions<unknown>>;
