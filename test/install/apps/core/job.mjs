// prettier-ignore
const COURTYARD = [[[0, 0], [6, 0], [6, 6], [0, 6]], [[2, 2], [4, 2], [4, 4], [2, 4]]];
// prettier-ignore
const BOW_TIE = [[0, 0], [2, 2], [2, 0], [0, 2]];

export function job({ area, fence, validate }, { repair }) {
  const courtyard = fence(COURTYARD);
  return {
    places: [1, 3, 6].map((lng) => courtyard.locate([lng, 3])),
    problems: validate(BOW_TIE).problems.map(({ code }) => code),
    repairedArea: area(repair(BOW_TIE, { edges: 'planar' }), { edges: 'planar' }),
  };
}
