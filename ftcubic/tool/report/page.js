// Builds the report from its JSON.  Whatever comes from a font is set as
// text, never as markup.  Only one page of findings is in the document.
"use strict";

const PAGE_SIZE = 40;
const PANEL = { height: 150, margin: 2 };
const ZOOMS = [0.5, 1, 1.5, 2, 3, 4, 6, 8];
const KIND_TITLES = {
  characters: "Character map",
  metrics: "Line metrics",
  substitution: "Substitutions",
  kerning: "Kerning",
  marks: "Marks",
  positioning: "Other positioning",
  glyph: "Glyphs",
  text: "Text",
};

const $ = (id) => document.getElementById(id);
const report = JSON.parse($("data").textContent);
const view = { matches: [], page: 0, current: -1, zoom: 1, flipped: false };

function element(tag, className, text) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  if (text !== undefined) made.textContent = text;
  return made;
}

const number = (n) => n.toLocaleString("en");
const counted = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
const clamp = (n, low, high) => Math.max(low, Math.min(high, n));

// Pictures

// Ink by channel: one plane for gray, else three.  A count follows 0 and 255.
function decode(picture) {
  const [left, top, right, bottom] = picture.box;
  const area = (right - left) * (bottom - top);
  const bytes = atob(picture.ink);
  const ink = new Uint8Array(3 * area);
  let size = 0;
  for (let i = 0; i < bytes.length; i++) {
    const value = bytes.charCodeAt(i);
    const run = value === 0 || value === 255 ? bytes.charCodeAt(++i) : 1;
    ink.fill(value, size, (size += run));
  }
  const plane = size > area ? area : 0;
  return (x, y, channel) =>
    x < left || x >= right || y < top || y >= bottom
      ? 0
      : ink[channel * plane + (y - top) * (right - left) + x - left];
}

// The box around both pictures, their origin, their advances and any rule.
function commonBox(pictures) {
  const xs = [0], ys = [0];
  for (const { box, advance, rule } of pictures) {
    xs.push(box[0], box[2], Math.ceil(clamp(advance, 0, 2 * box[2] + 200)));
    ys.push(box[1], box[3], Math.round(-(rule ?? 0)));
  }
  const left = Math.min(...xs) - PANEL.margin;
  const top = Math.min(...ys) - PANEL.margin;
  return {
    left,
    top,
    width: Math.max(...xs) + PANEL.margin - left,
    height: Math.max(...ys) + PANEL.margin - top,
  };
}

// The change of ink in the channel that changes most.
function inkChange(inks, x, y) {
  let most = 0;
  for (let channel = 0; channel < 3; channel++) {
    const change = inks[1](x, y, channel) - inks[0](x, y, channel);
    if (Math.abs(change) > Math.abs(most)) most = change;
  }
  return most;
}

// Even one level must show, and lost ink stays lighter than gained ink.
function differenceColour(inks, x, y) {
  const change = inkChange(inks, x, y);
  const depth = Math.abs(change) >> 2;
  if (Math.abs(change) <= report.compared.tolerance)
    return Array(3).fill(255 - (inks[0](x, y, 1) >> 3));
  return change < 0
    ? [255, 176 - depth, 112 - depth]
    : [64 - depth, 96 - depth, 208 - depth];
}

function paint(box, colourAt) {
  const canvas = element("canvas");
  canvas.width = box.width;
  canvas.height = box.height;
  const image = new ImageData(box.width, box.height);
  image.data.fill(255);
  for (let y = 0, at = 0; y < box.height; y++)
    for (let x = 0; x < box.width; x++, at += 4)
      image.data.set(colourAt(x + box.left, y + box.top), at);
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

function addGuides(frame, box, scale, picture, earlier) {
  const guide = (className, edge, at) => {
    const line = frame.appendChild(element("div", className));
    line.style[edge] = `${(at - box[edge]) * scale}px`;
  };
  const advance = (className, at) => {
    if (at > 0 && at < box.left + box.width) guide(className, "left", at);
  };
  if (scale >= 6)
    frame.appendChild(element("div", "grid")).style.backgroundSize =
      `${scale}px ${scale}px`;
  guide("level", "top", 0);
  guide("upright", "left", 0);
  advance("upright", picture.advance);
  if (earlier && earlier.advance !== picture.advance)
    advance("upright earlier", earlier.advance);
  if (earlier?.rule !== undefined) guide("level earlier", "top", -earlier.rule);
  if (picture.rule !== undefined) guide("level metric", "top", -picture.rule);
}

// Pointing at a pixel puts its ink, old and new, in the caption.
function addReadout(frame, caption, box, scale, inks) {
  const title = caption.textContent;
  frame.onmousemove = (event) => {
    const x = Math.floor(event.offsetX / scale) + box.left;
    const y = Math.floor(event.offsetY / scale) + box.top;
    caption.textContent =
      `${x}, ${-1 - y}: ${inks[0](x, y, 1)} \u2192 ${inks[1](x, y, 1)}`;
  };
  frame.onmouseleave = () => (caption.textContent = title);
}

// A third of what page.css leaves beside the words, or below them.
const panelWidth = () => (innerWidth - (innerWidth > 860 ? 465 : 125)) / 3;

function panels(seen) {
  const { pictures } = seen;
  if (!pictures)
    return [element("p", "", "No picture: the page's allowance is used up.")];
  if (pictures.every((picture) => !picture.ink && picture.rule === undefined &&
                                  !picture.advance && !picture.failed))
    return [];

  const box = commonBox(pictures);
  const inks = pictures.map(decode);
  const fit = Math.min(panelWidth() / box.width, PANEL.height / box.height,
                       seen.examples ? 2 : 12);
  const wanted = (fit >= 1 ? Math.floor(fit) : fit) * view.zoom;
  const scale = wanted >= 1 ? Math.round(wanted) : wanted;

  const panel = (title, colourAt, picture, earlier) => {
    const figure = element("figure");
    const frame = element("div", scale < 1 ? "frame reduced" : "frame");
    const caption = element("figcaption", "", title);
    frame.style.width = `${box.width * scale}px`;
    frame.style.height = `${box.height * scale}px`;
    frame.append(paint(box, colourAt));
    frame.onclick = flip;
    addGuides(frame, box, scale, picture, earlier);
    addReadout(frame, caption, box, scale, inks);
    figure.append(frame, caption);
    return figure;
  };
  const sides = ["old", "new"].map((name, side) => {
    const absent = seen.only_in && seen.only_in !== name;
    const state = pictures[side].failed ? ": fails" : absent ? ": absent" : "";
    const colourAt = (x, y) => [0, 1, 2].map((c) => 255 - inks[side](x, y, c));
    const figure = panel(name + state, colourAt, pictures[side]);
    figure.classList.toggle("swapped", view.flipped);
    return figure;
  });
  if (view.flipped) sides.reverse();
  return [...sides, panel("difference", (x, y) => differenceColour(inks, x, y),
                          pictures[1], pictures[0])];
}

// Cards

const varies = (key) =>
  new Set(report.findings.flatMap((f) => f.cases.map((c) => c[key]))
                         .filter((value) => value !== undefined));
const varied = Object.fromEntries(
  ["font_size", "hinting", "antialias"].map((key) => [key, varies(key)]));
const manyLocations = report.compared.locations.length > 1;
const locationOrder =
  new Map(report.compared.locations.map((label, index) => [label, index]));

// Where a case was seen: in full, or only what tells it from others.
function placeOf(seen, brief) {
  const words = [];
  if (seen.font_size !== undefined) {
    words.push(`${seen.font_size} px`);
    if (!brief || varied.hinting.size > 1)
      words.push(brief ? seen.hinting : `hinting ${seen.hinting}`);
    if (!brief || varied.antialias.size > 1) words.push(seen.antialias);
  }
  if (manyLocations && !seen.only_in) words.push(seen.location);
  return words.join(", ");
}

function characterOf(finding) {
  if (finding.character == null) return "";
  const shown = String.fromCodePoint(finding.character);
  const code = finding.character.toString(16).toUpperCase().padStart(4, "0");
  return `U+${code}` + (/[\p{L}\p{N}\p{P}\p{S}]/u.test(shown) ? ` ${shown}` : "");
}

function showCase(card, match, index) {
  const part = (selector) => card.querySelector(selector);
  const seen = match.cases[(match.chosen = index)];
  const examples = seen.examples ?? [];
  part(".detail").textContent = seen.detail;
  part(".place").textContent = placeOf(seen, false);
  part("details").hidden = examples.length === 0;
  part("summary").textContent = counted(examples.length, "example");
  part("details ul").replaceChildren(...examples.map((text) => {
    const item = element("li");
    item.appendChild(element("bdo", "", text)).dir = "ltr";
    return item;
  }));
  part(".panels").replaceChildren(...panels(seen));
  [...part(".cases").children].forEach((button, i) =>
    button.setAttribute("aria-pressed", i === index));
}

function makeCard(match, index) {
  const { finding, cases } = match;
  const card = $("card").content.firstElementChild.cloneNode(true);
  const subject = card.querySelector(".subject");
  card.querySelector(".kind").textContent = KIND_TITLES[finding.kind];
  card.querySelector(".character").textContent = characterOf(finding);
  // Glyphs are listed in their logical order, but a word reads its own way.
  subject.append(finding.kind === "text"
    ? element("bdi", "", finding.subject) : finding.subject);
  if (cases.length > 1)
    card.querySelector(".cases").append(...cases.map((seen, i) => {
      const button = element("button", "", placeOf(seen, true));
      button.tabIndex = -1;
      button.onclick = () => showCase(card, match, i);
      return button;
    }));
  card.addEventListener("focusin", () => (view.current = index));
  showCase(card, match, match.chosen);
  return card;
}

const firstOnPage = () => view.page * PAGE_SIZE;
const cardOf = (index) => $("list").children[index - firstOnPage()];

function showPage(page) {
  const total = view.matches.length;
  view.page = page;
  const first = firstOnPage();
  const shown = view.matches.slice(first, first + PAGE_SIZE);
  $("list").replaceChildren(...shown.map((m, i) => makeCard(m, first + i)));
  $("range").textContent = total
    ? `${number(first + 1)}\u2013${number(first + shown.length)} of ${number(total)}`
    : "Nothing matches";
  $("previous").disabled = page === 0;
  $("next").disabled = $("more").hidden = first + PAGE_SIZE >= total;
}

// Redraws the pictures, and keeps the card in view where it is.
function repaint() {
  const cards = [...$("list").children];
  const top = (card) => card.getBoundingClientRect().top;
  const anchor = document.activeElement.closest("article") ??
    cards.find((card) => top(card) >= 0);
  const before = anchor ? top(anchor) : 0;
  cards.forEach((card, i) => {
    const match = view.matches[firstOnPage() + i];
    const strip = card.querySelector(".panels");
    const { scrollLeft } = strip;
    strip.replaceChildren(...panels(match.cases[match.chosen]));
    strip.scrollLeft = scrollLeft;
  });
  if (anchor) scrollBy(0, top(anchor) - before);
}

// Actions

function goTo(index) {
  if (view.matches.length === 0) return;
  index = clamp(index, 0, view.matches.length - 1);
  if (!cardOf(index)) showPage(Math.floor(index / PAGE_SIZE));
  view.current = index;
  cardOf(index).focus({ preventScroll: true });
  cardOf(index).scrollIntoView({ block: "nearest" });
}

function turnPage(step) {
  const first = firstOnPage() + step * PAGE_SIZE;
  if (first >= 0 && first < view.matches.length) goTo(first);
}

function stepCase(step) {
  const card = cardOf(view.current);
  if (!card) return;
  const match = view.matches[view.current];
  const { length } = match.cases;
  showCase(card, match, (match.chosen + step + length) % length);
}

function toggleExamples() {
  cardOf(view.current)?.querySelector("details").toggleAttribute("open");
}

// Swaps the first two panels where they stand, so that a change blinks.
function flip() {
  view.flipped = !view.flipped;
  $("flip").setAttribute("aria-pressed", view.flipped);
  for (const strip of document.querySelectorAll(".panels")) {
    const [first, second] = strip.querySelectorAll("figure");
    if (!second) continue;
    first.before(second);
    for (const figure of [first, second])
      figure.classList.toggle("swapped", view.flipped);
  }
}

function zoom(step) {
  const index = clamp(ZOOMS.indexOf(view.zoom) + step, 0, ZOOMS.length - 1);
  view.zoom = step ? ZOOMS[index] : 1;
  $("fit").textContent = `${view.zoom * 100}%`;
  repaint();
}

function searchText(finding) {
  return (finding.searchText ??= [
    finding.subject,
    characterOf(finding),
    ...finding.cases.flatMap((seen) =>
      seen.examples ? [seen.detail, ...seen.examples] : []),
  ].join("\n"));
}

// The cases come worst first.  They are offered in order, with the worst shown.
function matchOf(finding, worstFirst) {
  const cases = [...worstFirst].sort((a, b) =>
    locationOrder.get(a.location) - locationOrder.get(b.location) ||
    a.font_size - b.font_size || 0);
  return { finding, cases, chosen: cases.indexOf(worstFirst[0]) };
}

// A query with a capital letter is taken as typed; any other ignores case.
function filter() {
  const [kind, size, location, query] =
    ["kind", "size", "location", "search"].map((id) => $(id).value);
  const fold = query === query.toLowerCase()
    ? (text) => text.toLowerCase() : (text) => text;
  const place = location && report.compared.locations[location];
  const wanted = (seen) =>
    (!size || seen.font_size === Number(size)) &&
    (!location || seen.location === place);

  view.matches = report.findings
    .filter((finding) => (!kind || finding.kind === kind) &&
                         (!query || fold(searchText(finding)).includes(query)))
    .map((finding) => matchOf(finding, finding.cases.filter(wanted)))
    .filter((match) => match.cases.length > 0);
  view.current = -1;
  for (const tile of $("tiles").children)
    tile.setAttribute("aria-pressed", tile.value === kind);
  showPage(0);
  scrollTo(0, Math.min(scrollY, document.querySelector("header").offsetHeight));
}

const KEYS = {
  j: () => goTo(view.current + 1),
  k: () => goTo(view.current - 1),
  g: () => goTo(0),
  G: () => goTo(Infinity),
  l: () => stepCase(1),
  h: () => stepCase(-1),
  n: () => turnPage(1),
  p: () => turnPage(-1),
  e: toggleExamples,
  f: flip,
  "+": () => zoom(1),
  "=": () => zoom(1),
  "-": () => zoom(-1),
  0: () => zoom(0),
  "/": () => $("search").focus(),
};

function onKey(event) {
  const typing = event.target.matches("input, select");
  const action = typing
    ? (event.key === "Escape" ||
       (event.key === "Enter" && event.target === $("search"))) &&
      (() => goTo(view.current))
    : KEYS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

// The summary

function comparedKinds() {
  const { layout, glyphs } = report.compared;
  return Object.keys(KIND_TITLES).filter((kind) =>
    kind === "glyph" ? glyphs : kind === "text" ? !glyphs : layout);
}

function showSummary() {
  const total = Object.values(report.counts).reduce((a, b) => a + b);
  const { match, tolerance } = report.compared;
  const notes = [...report.notes];

  $("verdict").textContent =
    report.differs ? counted(total, "finding") : "No differences";
  $("verdict").classList.toggle("differs", report.differs);
  document.title = `${$("verdict").textContent}: ${report.new}`;
  if (report.command === "regress") $("old-role").textContent = "Baseline";
  $("old-name").textContent = report.old;
  $("new-name").textContent = report.new;
  $("result").textContent = report.summary.join("; ");
  $("method").textContent =
    `glyphs matched by ${match}; a pixel may be off by ${tolerance} of 255`;

  for (const kind of comparedKinds()) {
    const tile = $("tiles").appendChild(element("button"));
    tile.append(element("b", "", number(report.counts[kind])), KIND_TITLES[kind]);
    tile.value = kind;
    tile.disabled = report.counts[kind] === 0;
    tile.onclick = () => {
      $("kind").value = $("kind").value === kind ? "" : kind;
      filter();
    };
  }
  if (report.findings.length < total)
    notes.push(`This page holds the worst ${number(report.findings.length)} ` +
               "findings; --json lists them all.");
  if (report.command === "regress" && report.findings.some(
        (finding) => finding.kind !== "glyph" && finding.kind !== "text"))
    notes.push("A baseline keeps no outlines, so old layout is drawn with " +
               "the new glyphs.");
  $("notes").append(...notes.map((note) => element("li", "", note)));
}

function fillSelect(id, choices) {
  $(id).append(new Option("All", ""),
               ...choices.map(([value, text]) => new Option(text, value)));
  $(id).disabled = choices.length < 2;
  $(id).onchange = filter;
}

showSummary();
fillSelect("kind", comparedKinds().filter((kind) => report.counts[kind])
                                  .map((kind) => [kind, KIND_TITLES[kind]]));
fillSelect("size", [...varied.font_size].sort((a, b) => a - b)
                                        .map((size) => [size, `${size} px`]));
fillSelect("location", [...report.compared.locations.entries()]);
$("tools").hidden = $("legend").hidden = report.findings.length === 0;
$("search").oninput = filter;
$("flip").onclick = flip;
$("smaller").onclick = () => zoom(-1);
$("fit").onclick = () => zoom(0);
$("larger").onclick = () => zoom(1);
$("previous").onclick = () => turnPage(-1);
$("next").onclick = $("more").onclick = () => turnPage(1);
window.onresize = repaint;
document.onkeydown = onKey;
zoom(0);
filter();
