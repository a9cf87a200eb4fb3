// The edges of one test. Each is [level, earliest, latest]: the change lies between the two times.

export const UNKNOWN = 2;
const MOST_EDGES = 8000;

export class Signals {
  edges = new Map();

  static steady(levels) {
    const signals = new Signals();
    for (const [name, level] of Object.entries(levels)) signals.add(name, [[level, 0, 0]]);
    return signals;
  }

  add(name, edges) {
    this.edges.set(name, [...(this.edges.get(name) ?? []), ...edges].slice(-MOST_EDGES));
  }

  has(name) {
    return this.edges.has(name);
  }

  level(name) {
    return this.edges.get(name)?.at(-1)[0] ?? UNKNOWN;
  }

  changed(name) {
    return this.edges.get(name)?.at(-1)[2] ?? 0;
  }

  // Those that have moved since then, in the order in which they first did.
  moving(since) {
    const moved = [...this.edges].filter(
      ([name, edges]) => edges.length > 1 && this.changed(name) >= since,
    );
    return moved.sort(([, one], [, other]) => one[1][2] - other[1][2]).map(([name]) => name);
  }
}
