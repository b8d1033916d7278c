// An unpaced line simulated the textbook way, one event after another. It shares nothing with lib/simulation.

/** `times[unit][station]`, and the earliest that each unit may enter. Returns `visits[unit][station]`. */
export function runEvents(times, operators, buffers, releases) {
  const visits = times.map(() => []);
  const queues = operators.map((_, station) => (station === 0 ? times.map((_, unit) => unit) : []));
  const held = operators.map(() => []);
  for (let now = 0; now < Infinity; ) {
    for (let hasMoved = true; hasMoved; ) {
      hasMoved = false;
      operators.forEach((crew, station) => {
        const queue = queues[station];
        while (queue.length > 0 && held[station].length < crew && (releases[queue[0]] ?? 0) <= now) {
          const unit = queue.shift();
          visits[unit][station] = {start: now, finish: now + times[unit][station]};
          held[station].push(unit);
          hasMoved = true;
        }
        const [first] = held[station].sort((a, b) => visits[a][station].finish - visits[b][station].finish);
        if (first === undefined || visits[first][station].finish > now) return;
        const next = station + 1;
        if (next < operators.length && queues[next].length + held[next].length >= buffers[station] + operators[next])
          return;
        visits[held[station].shift()][station].leave = now;
        queues[next]?.push(first);
        hasMoved = true;
      });
    }
    const finishes = held.flatMap((units, station) => units.map((unit) => visits[unit][station].finish));
    now = Math.min(...[...finishes, ...releases].filter((time) => time > now));
  }
  return visits;
}
