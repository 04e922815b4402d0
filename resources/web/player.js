"use strict";
/* global element, make, pageData */
// Turns the pages of a run that the program has drawn, and compares answers with those that it has recorded.

/**
 * @typedef {object} Quiz
 * @property {"number" | "choice" | "equation" | "cycles"} kind
 * @property {string} solution
 * @property {string[]} choices
 * @property {Record<string, string>} replies to particular wrong answers
 * @property {string} advice for any other
 * @property {string[]} forced the right equations, as spelling() gives them
 *
 * @typedef {{name: string, column: number, inverse: number}} Letter
 * @typedef {Record<"heading" | "question" | "text" | "task" | "outcome" | "missing", string> &
 *   {generators: Letter[], quiz: Quiz | null}} Page
 *
 * @typedef {object} Slide
 * @property {number} page
 * @property {string} headline
 * @property {string} colour
 * @property {string} reason
 * @property {string} counts
 * @property {string[]} forced the first two spell the next step
 *
 * @typedef {{width: number, height: number, pieces: number[]}} Picture
 * @typedef {{table: Picture, split: number, graph: Picture | null, loop: Picture | null}} Pictures
 * @typedef {{pieces: string[], slides: Pictures[]}} Gallery SVG elements, and which of them each slide has
 * @typedef {{title: string, colours: Record<string, string>, pages: Page[], slides: Slide[], pictures: string}} Run
 */

(() => {
  const run = /** @type {Run} */ (pageData());
  const answer = element("answer", HTMLInputElement);
  const predicts = element("predicts", HTMLInputElement);
  const slider = element("slider", HTMLInputElement);
  const pageList = element("pages", HTMLSelectElement);
  /** @type {Gallery | null} */
  let gallery = null;
  let place = 0;

  /** @param {string} id */
  const part = (id) => element(id, HTMLElement);

  /**
   * An equation does not break across lines.
   * @param {string} id
   * @param {string} text
   */
  function write(id, text) {
    part(id).textContent = text.replaceAll(" = ", "\u00a0=\u00a0");
  }

  /**
   * @param {string} text
   * @param {"right" | "wrong" | ""} kind
   */
  function reply(text, kind) {
    write("reply", text);
    part("reply").className = kind;
  }

  const page = () => run.pages[run.slides[place].page];
  const beginsPage = () => run.slides[place - 1]?.page !== run.slides[place].page;

  /** @returns {Quiz | null} the lesson's own question, or else a prediction if the reader wants one */
  function openQuiz() {
    const { forced } = run.slides[place];
    if (beginsPage() && page().quiz) return page().quiz;
    if (!predicts.checked || forced.length === 0) return null;
    return { kind: "equation", solution: "", choices: [], replies: {}, advice: "", forced };
  }

  /**
   * @param {string} text such as "2a = 3", "3 = 2·a⁻¹" or "5 = 3"
   * @returns {string | null} such as "2 0 3", with the number of the column, or "5 = 3"
   */
  function spelling(text) {
    const sides = text.replaceAll("⁻¹", "^-1").replaceAll("−", "-").replaceAll(",", "").split("=");
    const [left, right] = sides.map((side) => /^\s*(\d+)[\s·*.^]*([^\s\d]\S*)?\s*$/.exec(side));
    if (sides.length !== 2 || !left || !right || (left[2] && right[2])) return null;
    const [from, to] = right[2] ? [right, left] : [left, right];
    /** @type {Map<string | undefined, number | "=">} */
    const columns = new Map([[undefined, "="]]);
    for (const { name, inverse } of page().generators) columns.set(name.toUpperCase(), inverse);
    for (const { name, column, inverse } of page().generators) columns.set(name, column).set(`${name}^-1`, inverse);
    return columns.has(from[2]) ? `${Number(from[1])} ${columns.get(from[2])} ${Number(to[1])}` : null;
  }

  /**
   * @param {string} text
   * @returns {string | null} the same text for any way of writing one permutation as disjoint cycles
   */
  function movesOf(text) {
    if (!/^\s*(\([\d\s,]*\)\s*)+$/.test(text)) return null;
    const cycles = text.split(")").map((cycle) => (cycle.match(/\d+/g) ?? []).map(Number));
    if (new Set(cycles.flat()).size !== cycles.flat().length) return null;
    const moved = cycles.filter((cycle) => cycle.length > 1);
    return moved.flatMap((cycle) => cycle.map((from, at) => `${from}>${cycle[(at + 1) % cycle.length]}`)).sort().join();
  }

  /**
   * @param {Quiz} quiz
   * @param {string} text
   * @returns {string} nothing if the answer is right
   */
  function objection(quiz, text) {
    if (quiz.kind === "equation") {
      const spelt = spelling(text);
      if (spelt === null) return "Write an equation, such as 2a = 3 or 5 = 3.";
      return quiz.forced.includes(spelt) ? "" : "Not quite. Follow the rows of the tables from both ends.";
    }
    if (quiz.kind === "cycles") {
      if (movesOf(text) === null) return "Write cycles with no number twice, such as (1 7 8)(2 9).";
      return movesOf(text) === movesOf(quiz.solution) ? "" : "Not quite. Follow each number in the table again.";
    }
    /** @param {string} given */
    const plain = (given) => (quiz.kind === "choice" ? given : given.replace(/[\s,]/g, "").replace(/^0+(?=.)/, ""));
    if (quiz.kind === "number" && !/^\d+$/.test(plain(text))) return "The answer is one whole number.";
    if (plain(text) === plain(quiz.solution)) return "";
    const known = Object.entries(quiz.replies).find(([wrong]) => plain(wrong) === plain(text));
    return `Not quite. ${known?.[1] ?? quiz.advice}`;
  }

  /** @param {string} text */
  function judge(text) {
    const quiz = openQuiz();
    if (!quiz) return;
    const against = objection(quiz, text);
    if (against) {
      reply(against, "wrong");
      answer.select();
      return;
    }
    const comesNext = quiz.kind !== "equation" || quiz.forced.slice(0, 2).includes(spelling(text) ?? "");
    goTo(place + 1);
    reply(comesNext ? "Right." : `Right: ${text} is forced. The run comes to another first.`, "right");
    if (openQuiz()) answer.focus();
  }

  function showQuestion() {
    const quiz = openQuiz();
    const isLessons = quiz !== null && quiz === page().quiz;
    // The reply to a lesson's question stays beside that question.
    part(page().quiz ? "lessonAsking" : "stepAsking").append(part("asking"), part("reply"));
    part("asking").hidden = !quiz;
    part("typing").hidden = quiz?.kind === "choice";
    part("predicting").hidden = page().task !== "" || run.slides.every((slide) => slide.forced.length === 0);
    write("prompt", isLessons ? "" : "An entry or a coincidence is forced. Which?");
    const choices = quiz?.choices ?? [];
    part("choices").replaceChildren(
      ...choices.map((choice) => make("button", { type: "button", onclick: () => judge(choice) }, choice)),
    );
    answer.value = "";
    answer.inputMode = quiz?.kind === "number" ? "numeric" : "text";
    answer.placeholder = { number: "a number", cycles: "as in (1 7 8)(2 9)", choice: "", equation: "as in 7a = 8" }[
      quiz?.kind ?? "choice"
    ];
    part("next").textContent = quiz ? "Show me" : "Next";
    reply("", "");
  }

  /** @param {Picture | null} picture */
  const markupOf = (picture) => (picture?.pieces ?? []).map((piece) => gallery?.pieces[piece]).join("");

  function showPictures() {
    if (!gallery) return;
    const pictures = gallery.slides[place];
    const { table, split } = pictures;
    element("drawnTables", SVGGElement).innerHTML = markupOf(table);
    // The two parts stand side by side if both are legible so, and one below the other if not.
    for (const [id, left, width] of /** @type {const} */ ([["cosets", 0, split], ["relators", split, table.width - split]])) {
      const picture = element(id, SVGSVGElement);
      picture.setAttribute("viewBox", `${left} 0 ${width} ${table.height}`);
      picture.style.minWidth = `${width * 0.68}px`;
      part(`${id}Room`).style.flex = `${width} 1 ${width * 0.68}px`;
      part(`${id}Room`).style.maxWidth = `min(100%, ${width * 1.3}px)`;
      part(`${id}Room`).hidden = width < 20;
    }
    for (const id of /** @type {const} */ (["loop", "graph"])) {
      const picture = element(id, SVGSVGElement);
      picture.toggleAttribute("hidden", !pictures[id]);
      picture.setAttribute("viewBox", `0 0 ${pictures[id]?.width ?? 1} ${pictures[id]?.height ?? 1}`);
      picture.innerHTML = markupOf(pictures[id]);
    }
  }

  /** @param {number} wanted */
  function goTo(wanted) {
    place = Math.max(0, Math.min(wanted, run.slides.length - 1));
    const slide = run.slides[place];
    const { question, text, task, outcome, quiz, missing } = page();
    const endsPage = run.slides[place + 1]?.page !== slide.page;
    part("question").textContent = question;
    write("text", text);
    write("task", task + (quiz && endsPage ? ` Answer: ${quiz.solution}` : ""));
    write("outcome", endsPage ? outcome : "");
    part("lesson").hidden = !text && !task;
    write("headline", slide.headline);
    part("headline").style.color = slide.colour;
    write("reason", slide.reason);
    write("counts", `${slide.counts}${slide.counts && ". "}${missing}`);
    write("place", `${place + 1} / ${run.slides.length}`);
    slider.valueAsNumber = place;
    pageList.selectedIndex = slide.page;
    element("back", HTMLButtonElement).disabled = place === 0;
    element("next", HTMLButtonElement).disabled = place === run.slides.length - 1;
    showQuestion();
    showPictures();
  }

  function listen() {
    part("back").onclick = () => goTo(place - 1);
    part("next").onclick = () => goTo(place + 1);
    slider.oninput = () => goTo(slider.valueAsNumber);
    pageList.onchange = () => goTo(run.slides.findIndex((slide) => slide.page === pageList.selectedIndex));
    predicts.onchange = showQuestion;
    part("asking").onsubmit = (event) => {
      event.preventDefault();
      judge(answer.value);
    };
    document.onkeydown = (event) => {
      /** @type {Record<string, number | undefined>} */
      const moves = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1, Home: -Infinity, End: Infinity };
      const move = moves[event.key];
      const isTyping = event.target === answer && answer.value !== "";
      if (move === undefined || isTyping || event.target === pageList || event.altKey || event.metaKey) return;
      event.preventDefault();
      goTo(place + move);
    };
    /** @type {Touch | null} */
    let start = null;
    part("stage").addEventListener("touchstart", (event) => {
      // A finger on a table that scrolls sideways means to scroll it, and on a magnified page, to move about.
      const room = event.target instanceof Element ? event.target.closest(".scrolls") : null;
      const scrolls = (room && room.scrollWidth > room.clientWidth + 1) || (visualViewport?.scale ?? 1) > 1.05;
      start = event.touches.length === 1 && !scrolls ? event.touches[0] : null;
    });
    part("stage").addEventListener("touchend", ({ changedTouches: [end] }) => {
      const across = start ? end.clientX - start.clientX : 0;
      if (start && Math.abs(across) > Math.max(50, 2 * Math.abs(end.clientY - start.clientY)))
        goTo(place - Math.sign(across));
    });
  }

  async function unpackPictures() {
    try {
      const bytes = Uint8Array.from(atob(run.pictures), (sign) => sign.charCodeAt(0));
      gallery = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
      showPictures();
    } catch {
      part("tables").textContent = "This browser cannot show the tables. One from 2023 or later can.";
    }
  }

  for (const [name, colour] of Object.entries(run.colours)) document.documentElement.style.setProperty(`--${name}`, colour);
  write("title", run.title);
  pageList.append(...run.pages.map(({ heading }, index) => new Option(`${index + 1}. ${heading}`)));
  pageList.hidden = run.pages.length === 1 && [run.title, ""].includes(run.pages[0].heading);
  slider.max = String(run.slides.length - 1);
  listen();
  goTo(0);
  void unpackPictures();
})();
