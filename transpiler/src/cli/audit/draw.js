// @ts-nocheck
"use strict";
// Lays out diagrams and charts as SVG.

/**
 * @typedef {{file: string, line: number, column: number, offset: number}} At
 * @typedef {{from: number, pin: number, feedback: boolean}} Wire
 * @typedef {{kind: string, mark: string, label: string, inputs: {name: string, wires: Wire[]}[], outputs: string[]} & Linked} Part
 * @typedef {{label: string, offsets: number[], line: number, ranges: [number, number][]}} Linked
 * @typedef {{title: string, at: At, networks: {number: number, title: string, order: number[]}[], nodes: Part[]}} Diagram
 * @typedef {{title: string, at: At, steps: (Linked & {initial: boolean, actions: Linked[]})[], transitions: (Linked & {from: number[], to: number[]})[]}} Chart
 */

const CHARACTER = 7.3;

/** @param {Element} parent @param {string} name @param {Record<string, string | number>} attributes @returns {Element} */
function shape(parent, name, attributes) {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

/** @param {Element} parent @param {number} x @param {number} y @param {string} text @param {string} anchor @returns {void} */
function caption(parent, x, y, text, anchor = "middle") {
  shape(parent, "text", { x, y, "text-anchor": anchor }).textContent = text;
}

/** What each group of shapes stands for. @type {WeakMap<Element, Linked>} */
const drawnParts = new WeakMap();
/** @type {WeakMap<Element, Wire>} */
const drawnWires = new WeakMap();

/** @param {Element} svg @param {string} kind @param {Linked} part @returns {Element} */
function linked(svg, kind, part) {
  const group = shape(svg, "g", { class: kind });
  drawnParts.set(group, part);
  return group;
}

/** @param {Element} svg @param {Part} node @param {{x: number, y: number, width: number}} box @returns {void} */
function drawPart(svg, node, { x, y, width }) {
  const [group, middle] = [linked(svg, node.kind, node), x + width / 2];
  if (node.kind === "block") {
    shape(group, "rect", { x, y: y - 26, width, height: 20 + 22 * Math.max(1, node.inputs.length, node.outputs.length) });
    caption(group, middle, y - 31, node.label);
    caption(group, middle, y - 12, node.mark);
    node.inputs.forEach((input, pin) => caption(group, x + 4, y + 4 + 22 * pin, input.name, "start"));
    node.outputs.forEach((name, pin) => caption(group, x + width - 4, y + 4 + 22 * pin, name, "end"));
  } else if (node.kind === "variable") {
    shape(group, "rect", { x, y: y - 9, width, height: 18, rx: 3 });
    caption(group, middle, y + 4, `${node.mark} ${node.label}`.trim());
  } else {
    const bow = node.kind === "coil" ? 8 : 0;
    shape(group, "rect", { class: "ground", x, y: y - 26, width, height: 38 });
    shape(group, "path", { d: `M${x} ${y}H${middle - 8 - bow / 2}M${middle + 8 + bow / 2} ${y}H${x + width}M${middle - 8} ${y - 9}q${-bow} 9 0 18M${middle + 8} ${y - 9}q${bow} 9 0 18` });
    caption(group, middle, y + 4, node.mark);
    caption(group, middle, y - 14, node.label);
  }
}

/** @param {Part} node @returns {number} */
function partWidth(node) {
  const pins = Math.max(0, ...node.inputs.map((it) => it.name.length)) + Math.max(0, ...node.outputs.map((it) => it.length)) + 2;
  const label = node.label.length + (node.kind === "variable" ? node.mark.length : 0);
  return 14 + CHARACTER * Math.max(4, label, node.kind === "block" ? Math.max(pins, node.mark.length) : 0);
}

/** The variables that feed one pin of a block and nothing else. @param {Part[]} nodes @returns {Set<number>} */
function pinOperands(nodes) {
  const uses = nodes.map(() => 0);
  nodes.forEach((node) => node.inputs.forEach((input) => input.wires.forEach((wire) => uses[wire.from]++)));
  const pins = nodes.filter((node) => node.kind === "block").flatMap((node) => node.inputs).filter((input) => input.wires.length === 1);
  return new Set(pins.map((input) => input.wires[0].from).filter((id) => uses[id] === 1 && nodes[id].kind === "variable" && !nodes[id].inputs.length));
}

/**
 * Columns follow the wires. An element sits level with its first input, and an operand stands at its pin.
 * @param {Element} svg @param {Diagram} diagram @returns {void}
 */
function drawDiagram(svg, { networks, nodes }) {
  let bottom = 0;
  const operands = pinOperands(nodes);
  networks.forEach(({ number, title, order }) => {
    const band = shape(svg, "rect", { class: "network", "data-number": number, x: 0, y: bottom + 8, width: "100%" });
    // A long comment must not decide how far the drawing shrinks to fit.
    const rows = `${number} ${title}`.match(/\S.{0,89}(?=\s|$)|\S{1,90}/g);
    rows.forEach((row, index) => caption(svg, 12, bottom + 26 + 15 * index, row, "start"));
    /** @type {Map<number, {column: number, x: number, y: number, width: number}>} */
    const boxes = new Map();
    /** @type {Map<Wire, number>} */
    const lanes = new Map();
    /** @type {number[][]} */
    const [widths, margins, floors] = [[], [], []];
    const top = bottom + 19 + 15 * rows.length;
    for (const id of order.filter((it) => !operands.has(it))) {
      const node = nodes[id];
      const wires = node.inputs.flatMap((input) => input.wires);
      const sources = wires.filter((wire) => boxes.has(wire.from));
      const column = Math.max(-1, ...sources.map((wire) => boxes.get(wire.from).column)) + 1;
      // A wire that skips columns passes below what is in them, and keeps its lane free.
      for (const wire of sources) {
        const source = boxes.get(wire.from);
        const lane = Math.max(source.y + 22 * wire.pin, ...floors.slice(source.column + 1, column).map((floor) => floor + 8));
        lanes.set(wire, lane);
        floors.fill(lane + 4, source.column + 1, column);
      }
      const first = sources.find((wire) => node.inputs[0].wires.includes(wire));
      const above = { block: 46, variable: 14 }[node.kind] ?? 30;
      const y = Math.max(first ? lanes.get(first) : top + 46, (floors[column] ?? top) + above);
      floors[column] = y + 12 + (node.kind === "block" ? 22 * (Math.max(1, node.inputs.length, node.outputs.length) - 1) + 4 : 0);
      margins[column] = Math.max(margins[column] ?? 0, ...wires.filter((wire) => operands.has(wire.from)).map((wire) => partWidth(nodes[wire.from]) + 10));
      widths[column] = Math.max(widths[column] ?? 0, partWidth(node));
      boxes.set(id, { column, x: 0, y, width: partWidth(node) });
    }
    const left = (/** @type {number} */ column) => widths.slice(0, column).reduce((x, width, it) => x + margins[it] + width + 48, 36);
    for (const box of boxes.values()) box.x = left(box.column) + margins[box.column];
    bottom = Math.max(top, ...floors) + 14;
    band.setAttribute("height", bottom - top + 17 + 15 * rows.length);
    for (const [id, box] of [...boxes]) {
      nodes[id].inputs.forEach((input, pin) => input.wires.forEach((wire) => {
        const [source, y, turn] = [boxes.get(wire.from), box.y + 22 * pin, left(box.column) - 26 + (5 * pin) % 25];
        let d = `M16 ${top + 12}V${bottom}M16 ${y}H${box.x}`;
        if (operands.has(wire.from)) {
          const width = partWidth(nodes[wire.from]);
          boxes.set(wire.from, { column: box.column, x: box.x - width - 10, y, width });
          d = `M${box.x - 10} ${y}H${box.x}`;
        } else if (source) {
          const [start, bend] = [`M${source.x + source.width} ${source.y + 22 * wire.pin}`, left(source.column + 1) - 42 + (4 * wire.pin) % 12];
          d = `${start}H${bend}V${wire.feedback ? bottom - 4 : lanes.get(wire)}H${turn}V${y}H${box.x}`;
        }
        drawnWires.set(shape(svg, "path", { d, "stroke-dasharray": wire.feedback ? "4 3" : "none" }), wire);
      }));
    }
    for (const [id, box] of boxes) drawPart(svg, nodes[id], box);
  });
}

/** Steps go down, branches go right, and a way back is a jump. @param {Element} svg @param {Chart} chart @returns {void} */
function drawChart(svg, { steps, transitions }) {
  /** @type {Map<object, {column: number, row: number}>} */
  const cells = new Map();
  const leaving = steps.map(() => []);
  transitions.forEach((it) => it.from.forEach((step) => leaving[step].push(it)));
  let columns = 0;
  const starts = [...steps.keys()].sort((one, other) => steps[other].initial - steps[one].initial);
  for (const start of starts) {
    const pending = cells.has(steps[start]) ? [] : [{ step: start, row: 0, column: columns++ }];
    for (let next; (next = pending.pop()); ) {
      if (cells.has(steps[next.step])) continue;
      const here = { row: next.row, column: next.column ?? columns++ };
      cells.set(steps[next.step], here);
      const ready = leaving[next.step].filter((it) => !cells.has(it) && it.from.every((step) => cells.has(steps[step])));
      const following = ready.flatMap((transition, number) => {
        const before = transition.from.map((step) => cells.get(steps[step]));
        const cell = { row: Math.max(...before.map((it) => it.row)) + 1, column: number ? columns++ : Math.min(...before.map((it) => it.column)) };
        cells.set(transition, cell);
        return transition.to.map((step, branch) => ({ step, row: cell.row + 1, column: branch ? undefined : cell.column }));
      });
      pending.push(...following.reverse());
    }
  }
  transitions.filter((it) => !cells.has(it)).forEach((it) => cells.set(it, { row: Math.max(...it.from.map((step) => cells.get(steps[step]).row)) + 1, column: columns++ }));
  const half = 10 + (CHARACTER / 2) * steps.reduce((most, it) => Math.max(most, it.label.length), 6);
  const [widths, heights] = [Array(columns).fill(0), []];
  for (const [it, { column, row }] of cells) {
    const texts = it.actions ? it.actions.map((action) => action.label) : [it.label];
    widths[column] = Math.max(widths[column], 2 * half + 44 + CHARACTER * Math.max(0, ...texts.map((text) => text.length)));
    heights[row] = Math.max(heights[row] ?? 44, 18 * texts.length + 26);
  }
  /** @param {number[]} sizes @param {number} first @returns {number[]} */
  const sums = (sizes, first) => Array.from(sizes, (size = 44) => (first += size) - size);
  const [lefts, tops] = [sums(widths, half + 16), sums(heights, 32)];
  /** @param {object} it @returns {[number, number]} */
  const at = (it) => [lefts[cells.get(it).column], tops[cells.get(it).row]];
  for (const transition of transitions) {
    const [x, y] = at(transition);
    for (const [left, top] of transition.from.map((step) => at(steps[step]))) {
      shape(svg, "path", { d: `M${left} ${top}V${y - 14}H${x}V${y}` + (transition.from.length > 1 ? `M${left} ${y - 17}H${x}` : "") });
    }
    const isNext = (/** @type {number} */ step) => cells.get(steps[step]).row === cells.get(transition).row + 1;
    for (const [left, top] of transition.to.filter(isNext).map((step) => at(steps[step]))) {
      shape(svg, "path", { d: `M${x} ${y}V${y + 14}H${left}V${top}` + (transition.to.length > 1 ? `M${left} ${y + 17}H${x}` : "") });
    }
    const jumps = transition.to.filter((step) => !isNext(step)).map((step) => steps[step].label);
    if (jumps.length) {
      shape(svg, "path", { d: `M${x} ${y}v22l-4 -6m4 6l4 -6` });
      caption(svg, x + 10, y + 24, jumps.join(", "), "start");
    }
    const group = linked(svg, "transition", transition);
    shape(group, "rect", { class: "ground", x: x + 14, y: y - 9, width: 8 + CHARACTER * transition.label.length, height: 18 });
    shape(group, "path", { d: `M${x - 10} ${y}h20`, "stroke-width": 3 });
    caption(group, x + 18, y + 4, transition.label, "start");
  }
  steps.forEach((step) => {
    const [[x, y], group] = [at(step), linked(svg, "step", step)];
    for (const inset of step.initial ? [0, 3] : [0]) shape(group, "rect", { x: x - half + inset, y: y - 14 + inset, width: 2 * (half - inset), height: 28 - 2 * inset });
    caption(group, x, y + 4, step.label);
    if (step.actions.length) shape(svg, "path", { d: `M${x + half} ${y}h14` });
    const width = 10 + CHARACTER * Math.max(0, ...step.actions.map((it) => it.label.length));
    step.actions.forEach((action, row) => {
      const box = linked(svg, "action", action);
      shape(box, "rect", { x: x + half + 14, y: y - 9 + 18 * row, width, height: 18 });
      caption(box, x + half + 19, y + 4 + 18 * row, action.label, "start");
    });
  });
}
