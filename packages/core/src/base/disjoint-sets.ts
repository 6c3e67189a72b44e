/** The numbers below `count`, each in a set of its own until sets are joined. One member leads each set. */
export function disjointSets(count: number) {
  const links = Array.from({ length: count }, (_, i) => i);
  function leaderOf(member: number): number {
    while (links[member] !== member) member = links[member] = links[links[member]];
    return member;
  }
  return { leaderOf, join: (a: number, b: number): void => void (links[leaderOf(a)] = leaderOf(b)) };
}
