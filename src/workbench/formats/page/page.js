"use strict";
const element = (id) => document.getElementById(id);
const automaton = JSON.parse(element("lexgen-automaton").textContent);
const moves = JSON.parse(element("moves").textContent);
const accepting = new Set(automaton.accepting);
const settings = element("run").dataset;

let symbols = []; // The word, as the numbers that moves read.
let stages = []; // For each number of symbols read, the states and the edges that led to them.
let position = 0;

// The states that a move on a symbol leads to. With no symbol, the start.
function advance(from, symbol) {
  const states = new Set(from ? [] : [automaton.states.indexOf(automaton.start)]);
  const edges = new Set();
  const take = (state, target) => {
    states.add(target);
    edges.add(`${state} ${target}`);
  };
  for (const state of from ?? []) {
    for (const [first, last, target] of moves[state]) {
      if (first <= symbol && symbol <= last) take(state, target);
    }
  }
  // A set's loop also visits what is added meanwhile, so this is the closure.
  for (const state of states) {
    for (const move of moves[state]) {
      if (move.length === 1) take(state, move[0]);
    }
  }
  return { states, edges };
}

function part(name, numbers) {
  const span = document.createElement("span");
  span.className = name;
  span.textContent = numbers.map((number) => String.fromCodePoint(number)).join("");
  return span;
}

function show(wanted) {
  position = Math.max(0, Math.min(wanted, symbols.length));
  const { states, edges } = stages[position];
  for (const group of document.querySelectorAll(".state")) {
    group.classList.toggle("active", states.has(Number(group.dataset.state)));
  }
  for (const group of document.querySelectorAll(".edge")) {
    group.classList.toggle("active", edges.has(`${group.dataset.from} ${group.dataset.to}`));
  }
  const unread = part("unread", symbols.slice(position));
  if (symbols.length === 0) unread.textContent = settings.empty;
  element("tape").replaceChildren(part("read", symbols.slice(0, position)), unread);

  const names = [...states].sort((a, b) => a - b).map((state) => automaton.states[state]);
  element("states").textContent = names.length > 0 ? `{${names.join(", ")}}` : "∅";
  const verdict = names.some((name) => accepting.has(name)) ? "accepted" : "rejected";
  const isOver = position === symbols.length || names.length === 0;
  element("verdict").className = isOver ? verdict : "";
  element("verdict").textContent = isOver ? settings[verdict] : "";
}

// Typing runs the whole word, and the buttons then go through it.
function run() {
  const word = element("word").value;
  symbols = settings.unit === "bytes"
    ? [...new TextEncoder().encode(word)]
    : [...word].map((symbol) => symbol.codePointAt(0));
  stages = [advance()];
  for (const symbol of symbols) stages.push(advance(stages.at(-1).states, symbol));
  show(symbols.length);
}

element("word").addEventListener("input", run);
element("restart").addEventListener("click", () => show(0));
element("back").addEventListener("click", () => show(position - 1));
element("step").addEventListener("click", () => show(position + 1));
element("end").addEventListener("click", () => show(symbols.length));
element("run").addEventListener("submit", (event) => event.preventDefault());
run();
