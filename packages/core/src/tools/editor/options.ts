import { listFrom } from '../../input/list';
import { optionsObject } from '../../input/options';
import { AMOUNT, check, checkGiven, FLAG, FUNCTION, oneOf, type Check } from '../../input/option-checks';
import { RULE_NAMES } from '../../validity/read-rules';
import type { EditorNames, EditorOptions, EditorTool } from './types';

export const TOOLS: readonly EditorTool[] = ['polygon', 'rectangle', 'circle', 'freehand', 'hole'];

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
};

/** The options with their defaults. The shapes and the rules are checked by those who read them. */
export function readEditorOptions<S>(options: EditorOptions<S> | undefined) {
  const checks: Record<string, Check> = {
    mode: oneOf(['block', 'warn']),
    feedback: FLAG,
    allowOverlap: FLAG,
    sharedBorders: FLAG,
    measure: [(value) => [true, false, 'metric', 'imperial'].includes(value), 'true, false, metric or imperial'],
    newId: FUNCTION,
    readOnly: FLAG,
    toolbar: [
      (value: unknown) =>
        Array.isArray(value) ? listFrom(value).every((tool) => TOOLS.includes(tool)) : value === !!value,
      `true, false or a list of ${TOOLS.join(', ')}`,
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
  const entries = Object.entries(optionsObject(options));
  // A rule that was silently ignored would let bad shapes through.
  for (const [name] of entries) check('An option', name, oneOf(['shapes', ...Object.keys(checks), ...RULE_NAMES]));
  const only = (areRules: boolean): EditorOptions<S> =>
    Object.fromEntries(
      entries.filter(([name, value]) => value !== undefined && RULE_NAMES.includes(name) === areRules),
    );
  const [given, rules] = [only(false), only(true)];
  checkGiven(given, checks);
  for (const name in given.names) check('A key of names', name, oneOf(Object.keys(NAMES)));
  return { minPoints: 3, spacing: 20, snapDistance: 10, ...given, names: { ...NAMES, ...given.names }, rules };
}

export type EditorSettings = ReturnType<typeof readEditorOptions<unknown>>;
