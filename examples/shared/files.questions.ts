// A form for the options that a reader's refusal or notes name.
import type { ReadTrackOptions, ReadZonesOptions } from 'ringfence/formats';
import type { Kind } from './files.read';
import { element } from './page';

export type Answers = Omit<ReadZonesOptions & ReadTrackOptions, 'onProgress'>;

interface Field {
  label: string;
  /** The only values, each with its wording. */
  choices?: Record<string, string>;
  /** Offered as the visitor types. */
  hints?: string[];
  placeholder?: string;
}

const OPTIONS: Record<string, Field> = {
  projection: { label: 'Projection', placeholder: 'EPSG code, PROJ string or .prj text' },
  dateOrder: { label: 'Dates', choices: { 'day-first': 'Day first', 'month-first': 'Month first' } },
  axisOrder: { label: 'Coordinates', choices: { latlng: 'Latitude first', lnglat: 'Longitude first' } },
  timeZone: { label: 'Time zone', placeholder: 'Europe/Paris', hints: Intl.supportedValuesOf('timeZone') },
  encoding: { label: 'Encoding', hints: ['windows-1250', 'windows-1251', 'windows-1252', 'shift_jis', 'gbk'] },
  layer: { label: 'Layer' },
};

const PLACE = { lat: 'Latitude', lng: 'Longitude', geometry: 'Geometry' };
const COLUMNS: Record<Kind, Record<string, string>> = {
  zones: { ...PLACE, radius: 'Radius', name: 'Name' },
  track: { ...PLACE, time: 'Time', date: 'Date', id: 'Vehicle', accuracy: 'Accuracy' },
};

let listCount = 0;

/** The fields for what a message asks for and what was answered before, by names such as `columns.lat`. */
function fieldsFor(message: string, kind: Kind, given: Answers): [string, Field][] {
  // What a message quotes comes from the file: its columns or its layers.
  const QUOTED = /"((?:[^"\\]|\\.)*)"/g;
  const hints = [...new Set([...message.matchAll(QUOTED)].map(([, name]) => name))];
  const asked = message.replace(QUOTED, '');
  const options = Object.entries(OPTIONS)
    .filter(([name]) => name in given || new RegExp(`(option|as) ${name}\\b`).test(asked))
    .map(([name, field]): [string, Field] => [name, name === 'layer' ? { ...field, hints } : field]);
  const columns = Object.entries(COLUMNS[kind])
    .filter(
      ([role]) =>
        given.columns?.[role as 'lat'] || new RegExp(`columns\\.${role}\\b|option columns(?!\\.\\w)`).test(asked),
    )
    .map(([role, label]): [string, Field] => [`columns.${role}`, { label: `${label} column`, hints }]);
  return [...options, ...columns];
}

function controlFor(name: string, { label, choices, hints = [], placeholder = '' }: Field, value: string): HTMLElement {
  if (choices) {
    const options = Object.entries({ '': 'Choose…', ...choices }).map(([key, text]) => new Option(text, key));
    return element('label', '', label, Object.assign(element('select', '', ...options), { name, value }));
  }
  const list = element('datalist', '', ...hints.map((hint) => new Option('', hint)));
  const input = Object.assign(element('input'), { name, value, placeholder, autocapitalize: 'off', spellcheck: false });
  input.setAttribute('list', (list.id = `hints-${++listCount}`));
  return element('label', name === 'projection' ? 'wide' : '', label, input, list);
}

function answersOf(form: HTMLFormElement): Answers {
  const answers: Record<string, string | number> = {};
  const columns: Record<string, string> = {};
  for (const [name, typed] of new FormData(form)) {
    const value = String(typed).trim();
    if (!value) continue;
    if (name.startsWith('columns.')) columns[name.slice('columns.'.length)] = value;
    else answers[name] = name === 'projection' && /^\d+$/.test(value) ? Number(value) : value;
  }
  return { ...answers, columns };
}

/** Returns nothing if no option would help. */
export function questionForm(message: string, kind: Kind, given: Answers, onAnswer: (answers: Answers) => void) {
  const values = new Map<string, unknown>(Object.entries(given));
  for (const [role, name] of Object.entries(given.columns ?? {})) values.set(`columns.${role}`, name);
  const controls = fieldsFor(message, kind, given).map(([name, field]) =>
    controlFor(name, field, `${values.get(name) ?? ''}`),
  );
  if (!controls.length) return undefined;
  const form = element('form', '', ...controls, element('button', 'primary', 'Open again'));
  form.onsubmit = (event) => {
    event.preventDefault();
    onAnswer(answersOf(form));
  };
  return form;
}
