// Finds what a column or property is for by its name.
import { show } from '../../base/errors';
import { unreadable } from '../limits';
import type { Properties, Reading, Role } from '../reading';

const MAX_NAME_LENGTH = 100;

const LATITUDE = 'lat|latitude|latitud|latitudine|breite|breitengrad|breedtegraad';
const LONGITUDE = 'lng|lon|long|longitude|longitud|longitudine|lange|laenge|langengrad|laengengrad|lengtegraad';
const RADIUS = 'radius|rayon|radio|raggio|raio|straal|umkreis';
const TRACKED = 'vehicle|device|asset|tracker|unit|truck|driver|user|track|trip|animal|individual';

const whole = (pattern: string): RegExp => new RegExp(`^(${pattern})$`);
const word = (pattern: string): RegExp => new RegExp(`\\b(${pattern})\\b`);
const axis = (names: string, letter: string, projected: string): RegExp[] => [
  whole(`(gps ?)?(${names})( ?(deg|degrees|dd|wgs ?84))?`),
  word(names),
  whole(`((point|center|centre|coord) ?)?${letter}( ?coord(inate)?)?|${projected}( m)?`),
];

/** For each role, the names that it goes by, the surest first. They are matched with `wordsOf` a name. */
const PATTERNS: Record<Role, RegExp[]> = {
  geometry: [
    whole('(the |wkb |wkt )?(geom|geometry|geometrie)|geog|geography|e?wk[tb]|geo ?json|st as ?\\w+'),
    word('geom|geometry|wkt|polygon|shape|boundary|area|geofence'),
  ],
  lat: axis(LATITUDE, 'y', 'northing'),
  lng: axis(LONGITUDE, 'x', 'easting'),
  radius: [new RegExp(`^(${RADIUS})( ?in)? ?(k?m|mi|ft|\\w*met(er|re)s?|miles|feet)?$`), word(RADIUS), whole('r')],
  name: [
    whole('name'),
    whole('(zone|area|fence|geofence|region|district|site|depot) ?name|nom|nombre|nome|naam|navn|namn|nazwa'),
    whole('title|label|bezeichnung|libelle|name en'),
    /^(?!.*(file|user|layer|class|style|icon) ?name)(.*name\b|name|nom |.*\d ?nm$)/,
    whole('zone|geofence|region|district|site|depot'),
  ],
  time: [
    whole('time ?stamp|date ?time|time ms|(fix|gps) ?time'),
    whole('time|zeit|uhrzeit|heure|hora|ora|tijd|zeitstempel|horodatage|utc|when|ts|t|tst|epoch'),
    /^(?!.*\b(zone|elapsed|idle|moving)\b)(.*\b(time|timestamp|datetime)\b|(recorded|created|seen|logged) at$)/,
  ],
  date: [whole('date|datum|fecha|data|day'), word('date')],
  id: [
    whole(`(${TRACKED})( local)? ?(id|identifier|no|number)|imei|mmsi`),
    whole(`(${TRACKED})( ?name)?|plate|registration|callsign`),
    whole('id'),
  ],
  accuracy: [whole('(horizontal |gps |h ?)?(accuracy|acc)( m| meters| metres)?')],
};

/** A name in lower case without accents, with a space between its words: "Radius (km)" and "radiusKm" are alike. */
export const wordsOf = (name: string): string =>
  name
    .slice(0, MAX_NAME_LENGTH)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2})([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** The names that suit a role best and equally well. A name that the options give is the only one that suits. */
export function namesFor(role: Role, names: string[], { options }: Reading): string[] {
  const given = options.columns?.[role];
  if (given !== undefined) {
    if (names.includes(given)) return [given];
    return names.filter((name) => name.trim().toLowerCase() === given.trim().toLowerCase()).slice(0, 1);
  }
  const words = names.map(wordsOf);
  for (const pattern of PATTERNS[role]) {
    const found = names.filter((_, i) => pattern.test(words[i]));
    if (found.length) return found;
  }
  return [];
}

export const listOf = (names: string[]): string =>
  names
    .slice(0, 12)
    .map((name) => show(name))
    .join(', ') + (names.length > 12 ? ', …' : '');

/** The one name for a role. A choice between several would move a place or a border, so it is refused. */
export function onlyNameFor(role: Role, names: string[], reading: Reading): string | undefined {
  const found = namesFor(role, names, reading);
  if (found.length < 2) return found[0];
  throw unreadable(
    `${reading.subject} has several columns that could be the ${role}: ${listOf(found)}. Choose one with the option columns.${role}.`,
  );
}

/** Remembers what `find` makes of an object's keys, which are mostly those of the object before. */
export function byKeys<T>(find: (keys: string[]) => T): (properties: Properties) => T {
  let last: { keys: string[]; found: T } | undefined;
  return (properties) => {
    const keys = Object.keys(properties);
    if (last?.keys.length !== keys.length || last.keys.some((key, i) => key !== keys[i])) {
      last = { keys, found: find(keys) };
    }
    return last.found;
  };
}

/** Refuses a column that the options name and no item had. */
export function requireColumns(roles: Role[], seen: Set<string>, reading: Reading): void {
  for (const role of roles) {
    const given = reading.options.columns?.[role];
    if (given === undefined || namesFor(role, [...seen], reading).length) continue;
    throw unreadable(
      `${reading.subject} has no column ${show(given)}, which columns.${role} names. It has ${listOf([...seen]) || 'none'}.`,
    );
  }
}
