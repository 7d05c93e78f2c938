const MOST_DRAWS = 2000;

/** The first draw that makes a good exercise. If none does, the last has to serve. */
export function firstThat<T>(draw: () => T, isGood: (drawn: T) => boolean): T {
  let drawn = draw();
  for (let draws = 1; draws < MOST_DRAWS && !isGood(drawn); draws++) drawn = draw();
  return drawn;
}
