const LEFT = 150, LANE = 26, SWING = 14, ROW = 20, FINEST = 1e-8;
const COLOURS = {
  ink: "#1d2733", faint: "#66727f", grid: "#e9edf1", blind: "#8a94a0", unsure: "#a86400",
  pass: "#1a7f4b", fail: "#c62828", stimulus: "#1560bd", fault: "#b5179e", train: "#7a5c2e",
};

// A timing diagram on two canvases: a ruler that stays in sight, and the lanes that scroll under it.
class Timing {
  constructor(plot, words) {
    Object.assign(this, { plot, words, waves: [], chosen: null, marker: null });
    [this.ruler, this.lanes] = plot.children;
  }

  load(test, trace) {
    Object.assign(this, { test, trace, roles: new Map(test.roles), chosen: null, marker: null });
  }

  get room() { return this.plot.clientWidth - LEFT - 12; }
  x(time) { return LEFT + Math.min(Math.max((time - this.first) / (this.last - this.first), -1), 2) * this.room; }
  time(x) { return this.first + (x - LEFT) / this.room * (this.last - this.first); }

  // With as many decimals as this scale can show.
  figure(time, step = (this.last - this.first) / 1000) {
    const places = Math.min(Math.max(Math.ceil(-Math.log10(step) - 1e-9), 0), 9);
    const digits = { minimumFractionDigits: places, maximumFractionDigits: places, useGrouping: false };
    return `${(time || 0).toLocaleString(document.documentElement.lang, digits)} ${this.words.unit}`;
  }

  show(first, last) {
    const { start, end } = this.trace;
    const span = Math.min(Math.max(last - first, FINEST), 2 * (end - start) + 1);
    const middle = Math.min(Math.max((first + last) / 2, start), end);
    [this.first, this.last] = [middle - span / 2, middle + span / 2];
    this.draw();
  }

  showAll() {
    const { start, end } = this.trace, margin = (end - start) / 100;
    this.show(start - margin, end + margin);
  }

  zoom(factor, about = (this.first + this.last) / 2) {
    if ((this.last - this.first) * factor < FINEST) return;
    this.show(about - (about - this.first) * factor, about + (this.last - about) * factor);
  }

  pan(share) {
    const by = (this.last - this.first) * share;
    this.show(this.first + by, this.last + by);
  }

  // The edge under the pointer, if there is one.
  edgeAt(x, y) {
    const wave = this.waves[Math.floor(y / LANE)];
    if (!wave) return null;
    const before = changeAt(wave, this.time(x));
    const away = (index) => Math.abs(this.x(middleOf(wave, index)) - x);
    const near = [before, before + 1].filter((index) => index > 0 && away(index) < 8);
    return near.length ? { wave, index: near.sort((a, b) => away(a) - away(b))[0] } : null;
  }

  draw() {
    const lanes = this.pen(this.lanes, LANE * this.waves.length + 6);
    this.waves.forEach((wave, row) => {
      lanes.label(wave.name, 8, LANE * row + 19, this.inkOf(wave), LEFT - 14);
    });
    this.backdrop(lanes);
    this.waves.forEach((wave, row) => this.lane(lanes, wave, LANE * row + 8));
    const ruler = this.pen(this.ruler, 4 * ROW + 12);
    ruler.label(this.words.trains, 8, 2 * ROW - 5, COLOURS.train);
    ruler.label(this.words.acts, 8, 3 * ROW - 5, COLOURS.stimulus);
    this.backdrop(ruler);
    for (const [time, step] of this.ticks()) ruler.label(this.figure(time, step), this.x(time) + 4, 14, COLOURS.faint);
    this.events(ruler, ROW, (step) => step.kind === "train");
    this.events(ruler, 2 * ROW, (step) => step.kind && step.kind !== "train");
    if (this.chosen?.timed) this.dimension(ruler, this.chosen);
  }

  inkOf(wave) { return COLOURS[this.roles.get(wave.name)] ?? COLOURS.ink; }

  pen(canvas, height) {
    const scale = devicePixelRatio, width = this.plot.clientWidth;
    Object.assign(canvas, { width: width * scale, height: height * scale }).style.height = `${height}px`;
    const context = canvas.getContext("2d");
    context.scale(scale, scale);
    context.font = "12px system-ui, sans-serif";
    const box = (left, right, top, bottom, colour, alpha = 1) => {
      Object.assign(context, { fillStyle: colour, globalAlpha: alpha });
      context.fillRect(left, top, Math.max(right - left, 1), bottom - top);
      context.globalAlpha = 1;
    };
    const label = (text, x, y, colour, room = Infinity) => {
      const fits = Math.floor(text.length * room / context.measureText(text).width);
      context.fillStyle = colour;
      if (fits > 4 || fits >= text.length) context.fillText(fits < text.length ? `${text.slice(0, fits - 2)}…` : text, x, y);
    };
    box(0, width, 0, height, "#fff");
    return { context, box, label, width, height };
  }

  *ticks() {
    const rough = (this.last - this.first) * 110 / this.room, decade = 10 ** Math.floor(Math.log10(rough));
    const step = decade * [1, 2, 5, 10].find((factor) => decade * factor >= rough);
    const first = Math.ceil(this.first / step);
    for (let count = 0; count < 100 && (first + count) * step <= this.last; count++) yield [(first + count) * step, step];
  }

  // What runs through both canvases. From here on nothing is drawn over the names.
  backdrop({ context, box, width, height }) {
    context.rect(LEFT, 0, width, height);
    context.clip();
    const band = (first, last, ...paint) => box(this.x(first), this.x(last), 0, height, ...paint);
    for (const [time] of this.ticks()) band(time, time, COLOURS.grid);
    if (this.chosen?.timed) {
      const { zero, allowed: [least, most], range: [, value, high], verdict } = this.chosen;
      band(zero + (least ?? 0), most === null ? Infinity : zero + most, COLOURS.pass, 0.13);
      for (const time of high === null ? [zero] : [zero, zero + value]) band(time, time, COLOURS[verdict] ?? COLOURS.unsure, 0.7);
    }
    if (this.marker !== null) band(this.marker, this.marker, COLOURS.ink);
  }

  events({ box, label, width }, top, wanted) {
    const steps = this.test.steps.filter((step) => wanted(step) && (step.until ?? step.time) >= this.first);
    steps.forEach((step, index) => {
      const left = this.x(step.time), colour = COLOURS[step.kind], from = Math.max(left, LEFT) + 4;
      box(left, step.until ? this.x(step.until) : left + 2, top + 2, top + ROW - 1, colour, step.until ? 0.22 : 1);
      const next = steps[index + 1] ? Math.min(this.x(steps[index + 1].time), width) : width;
      if (next > from) label(step.text, from, top + ROW - 5, colour, next - from - 3);
    });
  }

  dimension({ context, box, label, width }, { zero, range: [low, value, high], verdict, text, limit }) {
    const colour = COLOURS[verdict] ?? COLOURS.unsure, y = 4 * ROW + 5;
    const [left, right] = [this.x(zero), this.x(zero + value)].sort((a, b) => a - b);
    box(left, right, y - 1, y + 1, colour);
    if (high === null) label("▶", right - 3, y + 4, colour);
    else box(this.x(zero + low) - 1, this.x(zero + high) + 1, y - 5, y + 5, colour);
    const words = `${this.words.measured}: ${text}   ·   ${this.words.limit}: ${limit}`;
    const x = Math.min(left + 6, width - context.measureText(words).width - 8);
    label(words, Math.max(x, LEFT + 4), y - 9, colour);
  }

  // Changes that share a pixel are drawn as one stroke, so a million cost no more than a thousand.
  lane({ box }, wave, top) {
    const ink = this.inkOf(wave), count = wave.levels.length, bottom = top + SWING;
    let index = changeAt(wave, this.first);
    while (index < count && wave.earliest[index] <= this.last) {
      const left = this.x(middleOf(wave, index)), level = wave.levels[index];
      const next = Math.max(index + 1, changeAt(wave, this.time(left + 1)));
      const right = this.x(next < count ? middleOf(wave, next) : this.trace.end);
      const [early, late] = [this.x(wave.earliest[index]), this.x(wave.latest[index])];
      if (level === 2) box(early, right, top, bottom, COLOURS.blind, 0.45);
      else {
        if (late - early > 1) box(early, late, top, bottom, COLOURS.unsure, 0.35);
        if (level) box(left, right, top, bottom, ink, 0.07);
        box(left, right, level ? top : bottom - 1.5, level ? top + 1.5 : bottom, ink);
        if (index) box(left, left + 1.5, top, bottom, ink);
      }
      index = next;
    }
  }
}

