// The last minute of chosen variables, each on a scale of its own.

const TREND_MILLISECONDS = 60000;

class Trend {
  /** @type {Map<Variable, {samples: {at: number, number: number, text: string}[], label: HTMLElement, line: Element}>} */
  traces = new Map();

  /** @param {Variable} variable @param {boolean} isWanted */
  set(variable, isWanted) {
    this.traces.get(variable)?.label.parentElement?.remove();
    this.traces.delete(variable);
    if (!isWanted) return;
    const label = made("div");
    const plot = shape(element("trend").appendChild(made("div", label)), "svg", { viewBox: "0 -0.1 1 1.2", preserveAspectRatio: "none" });
    this.traces.set(variable, { samples: [], label, line: shape(plot, "path", {}) });
  }

  sample() {
    const now = performance.now();
    for (const [{ name, number, text = "" }, { samples, label, line }] of this.traces) {
      if (typeof number === "number") samples.push({ at: now, number, text });
      samples.splice(0, samples.findIndex((it) => it.at > now - TREND_MILLISECONDS));
      if (!samples.length) continue;
      const [low, high] = [-1, 1].map((sign) => samples.reduce((best, it) => (sign * it.number > sign * best.number ? it : best)));
      const length = Math.max(now - samples[0].at, 5000);
      const x = (/** @type {number} */ at) => 1 - (now - at) / length;
      const y = (/** @type {number} */ value) => (high.number > low.number ? (high.number - value) / (high.number - low.number) : 0.5);
      line.setAttribute("d", `M${x(samples[0].at)} ${y(samples[0].number)}${samples.map((it) => `H${x(it.at)}V${y(it.number)}`).join("")}`);
      setText(label, `${name}: ${low.text} to ${high.text}, in ${Math.round(length / 1000)} s`);
    }
  }
}
