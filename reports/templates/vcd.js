"use strict";

// Reads one of railrig's own traces. Times become seconds; level 2 is "cannot be seen".
function readTrace(text) {
  const waves = new Map(), byCode = new Map();
  let start = null, now = 0, width = 0;
  for (const line of text.split("\n")) {
    const level = "01x".indexOf(line[0]);
    let match;
    if (level >= 0) {
      const wave = byCode.get(line.slice(1));
      wave.levels.push(level);
      wave.earliest.push((now - width) / 1e9);
      wave.latest.push(now / 1e9);
    } else if (line[0] === "#") {
      now = Number(line.slice(1));
      start ??= now;
    } else if ((match = /^\$comment railrig width (\d+)/.exec(line))) {
      width = Number(match[1]);
    } else if ((match = /^\$var wire 1 (\S+) (.*) \$end$/s.exec(line))) {
      const wave = { name: match[2], levels: [], earliest: [], latest: [] };
      byCode.set(match[1], wave);
      waves.set(wave.name, wave);
    }
  }
  return { waves, start: start / 1e9, end: now / 1e9 };
}

// The last change that is over by this time; the opening level if there is none.
function changeAt(wave, time) {
  let low = 0, high = wave.latest.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (wave.latest[middle] <= time) low = middle;
    else high = middle;
  }
  return low;
}

function middleOf(wave, index) {
  return (wave.earliest[index] + wave.latest[index]) / 2;
}

