// Well-known text, with PostGIS's SRID and boxes, heights with or without their tag, and Traccar's circle.
import { show } from '../../base/errors';
import { cornersOfBox } from '../../input/polygons';
import type { Ring } from '../geometry';
import { checkDepth, LOAD } from '../limits';
import { Fault, type Item, type Reading } from '../reading';

const CURVES = 'CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE';
const TYPES = `(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|POLYHEDRALSURFACE|TRIANGLE|TIN|CIRCLE|BOX|${CURVES}`;
const START = `(?:SRID\\s?=\\s?(\\d+)\\s?;\\s*)?(${TYPES})\\s*(?:(?:ZM|Z|M)\\s*)?(?=\\(|EMPTY)`;

const start = new RegExp(START, 'iy');
const number = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;

export const CURVE_FAULT = 'it has curves. Export it with straight edges, as ST_CurveToLine does';

/** If WKT starts here, where its first bracket or its EMPTY is. Otherwise -1. */
export function wktBodyAt(text: string, at: number): number {
  start.lastIndex = at;
  return start.test(text) ? start.lastIndex : -1;
}

class WktParser {
  readonly #text: string;
  readonly #item: Item;
  readonly #reading: Reading;
  #at = 0;
  #load = 0;

  constructor(text: string, item: Item, reading: Reading) {
    this.#text = text;
    this.#item = item;
    this.#reading = reading;
  }

  read(): void {
    this.#item.geometry = this.#geometry(0);
    this.#takes(';');
    if (this.#next()) throw this.#fault('the end');
  }

  #fault(wanted: string): Fault {
    const rest = this.#text.slice(this.#at, this.#at + 20);
    return new Fault(rest ? `its WKT has ${show(rest)} where ${wanted} belongs` : 'its WKT is cut short');
  }

  /** The next character that is no space. */
  #next(): string | undefined {
    for (let code; (code = this.#text.charCodeAt(this.#at)) <= 32 || code === 0xa0;) this.#at++;
    return this.#text[this.#at];
  }

  #takes(character: string): boolean {
    const isNext = this.#next() === character;
    if (isNext) this.#at++;
    return isNext;
  }

  #expect(character: string): void {
    if (!this.#takes(character)) throw this.#fault(`"${character}"`);
  }

  #number(): number {
    this.#next();
    const from = (number.lastIndex = this.#at);
    if (!number.test(this.#text)) throw this.#fault('a number');
    this.#at = number.lastIndex;
    if ('.+-'.includes(this.#text[this.#at])) throw this.#fault('a space');
    return Number(this.#text.slice(from, this.#at));
  }

  readonly #position = (): number[] => {
    const position = [this.#number(), this.#number()];
    for (let extra = 0; extra < 2 && !',)'.includes(this.#next() ?? ')'); extra++)
      this.#reading.noteHeight(this.#number());
    return position;
  };

  #list<T>(member: () => T): T[] {
    if (this.#next() !== '(' && this.#text.slice(this.#at, this.#at + 5).toUpperCase() === 'EMPTY') {
      this.#at += 5;
      return [];
    }
    this.#expect('(');
    this.#load += LOAD.ring;
    const list: T[] = [];
    do {
      this.#reading.checkRoom(++this.#load);
      list.push(member());
    } while (this.#takes(','));
    this.#expect(')');
    // A list that grew by `push` has spare room.
    return list.slice();
  }

  readonly #line = (): Ring => this.#list(this.#position);
  readonly #rings = (): Ring[] => this.#list(this.#line);

  #circle(): unknown {
    this.#expect('(');
    const [lat, lng] = this.#position();
    this.#expect(',');
    const radius = this.#number();
    this.#expect(')');
    if (!(radius > 0 && radius < Infinity)) throw new Fault(`its radius, ${radius}, is not a length above 0`);
    Object.assign(this.#item, { radius, axisOrder: 'lnglat' });
    this.#reading.hasTraccarCircle = true;
    this.#reading.note(
      'guessed',
      'CIRCLE was read as Traccar writes it: latitude, longitude, and the radius in metres.',
    );
    return { type: 'Point', coordinates: [lng, lat] };
  }

  #geometry(depth: number): unknown {
    checkDepth(depth, 'WKT');
    this.#next();
    start.lastIndex = this.#at;
    const match = start.exec(this.#text);
    if (!match) throw this.#fault('a type such as POLYGON');
    this.#at = start.lastIndex;
    if (Number(match[1])) this.#item.crs = match[1];
    const type = match[2].toUpperCase();
    switch (type) {
      case 'POINT':
      case 'MULTIPOINT':
        return {
          type: 'MultiPoint',
          coordinates: this.#list(() => (this.#next() === '(' ? this.#line()[0] : this.#position())),
        };
      case 'LINESTRING':
        return { type, coordinates: this.#line() };
      case 'MULTILINESTRING':
        return { type, coordinates: this.#rings() };
      case 'POLYGON':
      case 'TRIANGLE':
        return { type: 'Polygon', coordinates: this.#rings() };
      case 'MULTIPOLYGON':
      case 'POLYHEDRALSURFACE':
      case 'TIN':
        return { type: 'MultiPolygon', coordinates: this.#list(this.#rings) };
      case 'GEOMETRYCOLLECTION':
        return { type, geometries: this.#list(() => this.#geometry(depth + 1)) };
      case 'BOX': {
        const box = this.#line().flat();
        if (box.length !== 4) throw new Fault('its BOX does not have two corners');
        return { type: 'Polygon', coordinates: [[...cornersOfBox(box), box.slice(0, 2)]] };
      }
      case 'CIRCLE':
        if (depth) throw new Fault('it has a CIRCLE inside a collection');
        return this.#circle();
      default:
        throw new Fault(CURVE_FAULT);
    }
  }
}

/** Gives the item its geometry, and its `crs` if the text names one. */
export const readWkt = (text: string, item: Item, reading: Reading): void => new WktParser(text, item, reading).read();
