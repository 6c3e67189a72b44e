// A zone's name and a circle's radius, found among its properties.
import { show } from '../base/errors';
import { isObject, textOf } from '../input/point';
import { Fault, type Item, type Properties, type Reading } from './reading';
import { byKeys, namesFor, onlyNameFor, wordsOf } from './values/columns';
import { isEitherWay, readNumber, splitLength, unitIn } from './values/numbers';
import { isBlank, setProperty } from './values/properties';

/** GBFS 3 has a name for each language. */
function translated(names: unknown): string | undefined {
  const texts = Array.isArray(names) ? names.filter(isObject) : [];
  return textOf((texts.find(({ language }) => /^en\b/.test(textOf(language) ?? '')) ?? texts[0])?.text);
}

/** Gives a function that puts a zone's name in `properties.name`. `seen` collects the names of all properties. */
export function zoneNamer(reading: Reading, seen: Set<string>): (properties: Properties) => void {
  const isChosen = reading.options.columns?.name !== undefined;
  const keysOf = byKeys((keys) => {
    keys.forEach((key) => seen.add(key));
    const best = namesFor('name', keys, reading);
    // A file that was once KML has a column Name, which is often empty.
    const others = keys.filter((key) => !best.includes(key));
    return [...best, ...namesFor('name', others, reading).filter((key) => /^(zone|area|fence)/.test(wordsOf(key)))];
  });
  let noted: string | undefined;

  return (properties) => {
    const own = properties.name;
    if (!isChosen && own && typeof own === 'string') return;
    const nameIn = (key: string): string | undefined => textOf(properties[key]) ?? translated(properties[key]);
    const key = keysOf(properties).find((key) => !isBlank(nameIn(key)));
    const name = key === undefined ? undefined : nameIn(key);
    if (name === undefined && (own == null || typeof own === 'string')) return;
    if (!isBlank(own) && textOf(own) !== name) {
      properties.original_name ??= own;
      reading.note('converted', 'What the property "name" held is now in "original_name".');
    }
    if (name === undefined) delete properties.name;
    else properties.name = name;
    if (key === undefined || key === noted || isChosen) return;
    noted = key;
    if (wordsOf(key) !== 'name') reading.note('guessed', `Names were taken from ${show(key)}.`);
  };
}

/** Gives a function that finds the radius of a point in metres, if it has one. */
export function radiusFinder(reading: Reading, seen: Set<string>): (item: Item) => number | undefined {
  const columnsOf = byKeys((keys) => {
    keys.forEach((key) => seen.add(key));
    const key = onlyNameFor('radius', keys, reading);
    const unitKey = keys.find((key) => /^(radius )?units?$/.test(wordsOf(key)));
    return { key, unitKey, headingUnit: key ? unitIn(wordsOf(key).replace(/^radius/, '')) : undefined };
  });

  return ({ properties, decimalMark = '.' }) => {
    const { key, unitKey, headingUnit } = columnsOf(properties);
    // The radius of Geoman's CircleMarker is in pixels.
    if (key === undefined || isBlank(properties[key]) || properties.shape === 'CircleMarker') return undefined;
    const [written, ownUnit] = splitLength(properties[key]);
    const unit = ownUnit
      ? unitIn(ownUnit)
      : (headingUnit ?? (unitKey ? unitIn(wordsOf(textOf(properties[unitKey]) ?? '')) : undefined));
    const amount = readNumber(written, decimalMark);
    const metres = amount * (unit ?? 1);
    if (!(metres > 0 && metres < Infinity) || (ownUnit && !unit)) {
      throw new Fault(`its radius, ${show(properties[key])}, is not a length above 0`);
    }
    if (typeof written === 'string' && isEitherWay(written) && !written.includes(decimalMark)) {
      reading.note(
        'guessed',
        `A radius such as "1${decimalMark === '.' ? ',' : '.'}500" was read as 1500, since the coordinates have the other decimal mark.`,
      );
    }
    if (!ownUnit) setProperty(properties, key, amount);
    if (unit) reading.note('converted', 'Points with a radius became circles.');
    else reading.note('guessed', 'Points with a radius became circles. It has no unit, and was read as metres.');
    return metres;
  };
}
