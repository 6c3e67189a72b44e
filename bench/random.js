/** Numbers in (0, 1) from the Park-Miller generator. */
export function seededRandom(seed = 20_260_101) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}
