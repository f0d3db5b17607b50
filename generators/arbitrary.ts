import fc from 'fast-check';
import { Random } from './random.ts';

/** The one custom `Arbitrary`, as fast-check changes this interface between major versions. */
class Drawn<T> extends fc.Arbitrary<T> {
  readonly #draw: (random: Random) => T;
  readonly #simpler: (value: T) => Iterable<T>;

  constructor(draw: (random: Random) => T, simpler: (value: T) => Iterable<T>) {
    super();
    this.#draw = draw;
    this.#simpler = simpler;
  }

  generate(source: fc.Random): fc.Value<T> {
    return new fc.Value(this.#draw(new Random(() => source.nextInt() >>> 0)), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(value: T): fc.Stream<fc.Value<T>> {
    const candidates = this.#simpler(value);
    return fc.stream(
      (function* () {
        for (const candidate of candidates) yield new fc.Value(candidate, undefined);
      })(),
    );
  }
}

/** `simpler` must give strictly simpler values, or shrinking would not end. */
export function arbitraryFrom<T>(
  draw: (random: Random) => T,
  simpler: (value: T) => Iterable<T> = () => [],
): fc.Arbitrary<T> {
  return new Drawn(draw, simpler);
}
