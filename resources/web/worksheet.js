"use strict";
/* global element, make, pageData */
// Paper that can be saved. It records what is typed, and checks nothing.

/**
 * @typedef {{name: string, letters: string[], isOfSubgroup: boolean}} Word
 * @typedef {{heading: string, caption: string, question: string, columns: string[], words: Word[]}} Exercise
 * @typedef {{title: string, exercises: Exercise[]}} Worksheet
 */

(() => {
  const sheet = /** @type {Worksheet} */ (pageData());
  const student = element("student", HTMLInputElement);
  const rowsAtOnce = 6;
  const mostRows = 198;

  // Each field is stored by itself, under its exercise's group. So a corrected caption loses no work, and
  // neither does a second tab.
  /** @type {Map<string, string>} */
  const typed = new Map();

  /** @param {string} key */
  function recall(key) {
    try {
      return typed.get(key) ?? localStorage.getItem(`CosetScope ${key}`) ?? "";
    } catch {
      return "";
    }
  }

  /**
   * @param {string} key
   * @param {string} value
   */
  function store(key, value) {
    typed.set(key, value);
    try {
      localStorage.setItem(`CosetScope ${key}`, value);
    } catch {
      element("warning", HTMLElement).textContent = "This browser keeps nothing. Save your work before you leave.";
      window.onbeforeunload = (event) => event.preventDefault();
    }
  }

  /**
   * @template {HTMLInputElement | HTMLTextAreaElement} Field
   * @param {Field} field
   * @param {string} key
   */
  function kept(field, key) {
    field.value = recall(key);
    field.addEventListener("input", () => {
      store(key, field.value);
      element("saved", HTMLElement).textContent = "";
    });
    return field;
  }

  /**
   * @param {string} key
   * @param {string} label
   */
  function cell(key, label) {
    const field = make("input", { inputMode: "numeric", maxLength: 3, ariaLabel: label, autocomplete: "off" });
    return make("td", {}, kept(field, `${key} ${label}`));
  }

  /**
   * @param {string} caption
   * @param {string[]} heads
   * @param {string} className
   */
  function grid(caption, heads, className) {
    const head = make("tr", {}, ...heads.map((text) => make("th", {}, text)));
    return make("table", { className }, make("caption", {}, caption), make("thead", {}, head), make("tbody", {}));
  }

  /**
   * @param {Exercise} exercise
   * @param {string} key
   */
  function tablesOf({ columns, words }, key) {
    const cosets = grid("Coset table", ["", ...columns], "cosets");
    const traces = words.map((word) => grid(word.name + (word.isOfSubgroup ? " ∈ H" : ""), [...word.letters, ""], "word"));
    const more = make("button", {}, "More rows");
    let rows = 0;
    /** @param {number} wanted */
    function growTo(wanted) {
      while (rows < Math.min(wanted, mostRows)) {
        const row = String(++rows);
        const entries = columns.map((column) => cell(key, `${row}·${column}`));
        cosets.tBodies[0].append(make("tr", {}, make("th", {}, row), ...entries));
        words.forEach(({ letters, isOfSubgroup }, word) => {
          if (isOfSubgroup && rows > 1) return;
          const places = letters.slice(1).map((_, at) => cell(key, `table ${word + 1}, row ${row}, place ${at + 1}`));
          traces[word].tBodies[0].append(make("tr", {}, make("td", {}, row), ...places, make("td", {}, row)));
        });
      }
      more.disabled = rows >= mostRows;
    }
    more.onclick = () => {
      growTo(rows + rowsAtOnce);
      store(`${key} rows`, String(rows));
    };
    growTo(Number(recall(`${key} rows`)) || rowsAtOnce);
    const grids = [cosets, ...traces].map((table) => make("div", { className: "scrolls" }, table));
    return make("div", {}, make("div", { className: "row grids" }, ...grids), more);
  }

  /** @param {number} index */
  const keyOf = (index) => `${index + 1} ${sheet.exercises[index].question}`;

  /**
   * @param {Exercise} exercise
   * @param {number} index
   */
  function sectionOf(exercise, index) {
    const key = keyOf(index);
    const steps = make("textarea", { spellcheck: false, autocapitalize: "none", maxLength: 20000 });
    steps.setAttribute("autocorrect", "off");
    const result = make("input", { inputMode: "numeric", maxLength: 9, autocomplete: "off" });
    const list = make(
      "div",
      {},
      make("label", {}, make("h3", {}, "Your steps, one to a line"), kept(steps, `${key} steps`)),
      make("label", { className: "row index" }, "The index of H is", kept(result, `${key} index`)),
    );
    return make(
      "section",
      {},
      make("h2", {}, `Exercise ${index + 1}${exercise.heading && ": "}${exercise.heading}`),
      make("p", {}, exercise.caption),
      make("p", {}, exercise.question),
      make("div", { className: "work" }, tablesOf(exercise, key), list),
    );
  }

  function save() {
    const saved = element("saved", HTMLElement);
    const name = student.value.trim().replace(/#\s+/g, "#");
    saved.className = name ? "right" : "wrong";
    if (!name) {
      saved.textContent = "Give your name first, at the top of the page.";
      return;
    }
    const lines = [`student: ${name}`];
    const empty = [];
    for (const index of sheet.exercises.keys()) {
      const steps = recall(`${keyOf(index)} steps`).trim();
      lines.push("", `exercise: ${index + 1}`, steps, `index: ${recall(`${keyOf(index)} index`)}`);
      if (!steps) empty.push(index + 1);
    }
    // Some browsers add .txt to the name of a file that is said to be text.
    const href = URL.createObjectURL(new Blob([`${lines.join("\n")}\n`], { type: "application/octet-stream" }));
    const download = `${name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60)}.work`;
    make("a", { href, download }).click();
    saved.textContent = `Hand in ${download}, from your downloads.`;
    if (empty.length === 0) return;
    saved.className = "wrong";
    saved.append(` It has no steps for exercise ${empty.join(", ")}, and tables alone are not marked.`);
  }

  element("title", HTMLElement).textContent = sheet.title;
  kept(student, "student");
  element("exercises", HTMLElement).append(...sheet.exercises.map(sectionOf));
  element("save", HTMLElement).onclick = save;
})();
