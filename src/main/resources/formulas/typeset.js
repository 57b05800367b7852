// Runs in Rhino on the server, after katex.min.js. It adds the common commands that KaTeX lacks, and limits the
// expansion of macros. The value of the script is the function that typesets one formula.
(() => {
  const MAX_TOKENS = 50000;
  const MAX_EXPANSIONS = 10000;
  const MAX_SIZE_IN_EM = 30;
  const RUNAWAY = "Too many expansions";

  const MACROS = {
    // Unlike \newcommand, \providecommand accepts a name whether or not it is taken, and in KaTeX it also redefines.
    "\\newcommand": "\\@ifstar\\providecommand\\providecommand",
    "\\renewcommand": "\\newcommand",
    "\\DeclareMathOperator": "\\@ifstar\\operator@with@limits\\operator@plain",
    "\\operator@plain": "\\providecommand{#1}{\\operatorname{#2}}",
    "\\operator@with@limits": "\\providecommand{#1}{\\operatorname*{#2}}",
    "\\DeclarePairedDelimiter": "\\providecommand{#1}[1]{\\left#2 ##1\\right#3}",
    "\\mbox": "\\text{#1}",
    "\\emph": "\\textit{#1}",
    "\\textsl": "\\textit{#1}",
    "\\textsc": "\\text{#1}",
    "\\ensuremath": "\\TextOrMath{$#1$}{#1}",
    "\\mathbbm": "\\mathbb{#1}",
    "\\mathds": "\\mathbb{#1}",
    "\\nicefrac": "{}^{#1}\\!/\\!{}_{#2}",
    "\\sfrac": "\\nicefrac",
    "\\cancelto": "\\cancel{#2}^{#1}",
    "\\abs": "\\left\\lvert#1\\right\\rvert",
    "\\norm": "\\left\\lVert#1\\right\\rVert",
    "\\displaylines": "\\begin{gathered}#1\\end{gathered}",
    "\\eqalign": "\\begin{aligned}#1\\end{aligned}",
    "\\label": "\\@firstoftwo{}{#1}",
    "\\require": "\\@firstoftwo{}{#1}",
    "\\hfill": "",
    "\\qedhere": "",
  };

  /** What the beginning and the end of a missing environment are replaced with. */
  const ENVIRONMENTS = {
    eqnarray: ["\\begin{darray}{rcl}", "\\end{darray}"],
    "eqnarray*": ["\\begin{darray}{rcl}", "\\end{darray}"],
    multline: ["\\begin{equation}\\begin{gathered}", "\\end{gathered}\\end{equation}"],
    "multline*": ["\\begin{gathered}", "\\end{gathered}"],
    flalign: ["\\begin{align}", "\\end{align}"],
    "flalign*": ["\\begin{align*}", "\\end{align*}"],
    displaymath: ["", ""],
  };

  let tokens = 0;

  /**
   * KaTeX copies a macro's tokens with built-in functions of arrays. Rhino counts each such call as one instruction,
   * however much memory it takes, so the tokens are counted here.
   * @param {object} expander KaTeX's MacroExpander, which only a macro is given
   * @returns {string}
   */
  function limitTokens(expander) {
    const prototype = Object.getPrototypeOf(expander);
    const pushTokens = prototype.pushTokens;
    prototype.pushTokens = function (more) {
      tokens += more.length;
      if (tokens > MAX_TOKENS) {
        throw new Error(RUNAWAY);
      }
      pushTokens.call(this, more);
    };
    // A macro's arguments are copied once for each place where it names them, before the result is pushed.
    let places = 0;
    const getExpansion = prototype._getExpansion;
    prototype._getExpansion = function (name) {
      const expansion = getExpansion.call(this, name);
      places = expansion?.numArgs ? expansion.tokens.filter((token) => token.text === "#").length : 0;
      return expansion;
    };
    const consumeArgs = prototype.consumeArgs;
    prototype.consumeArgs = function (count, delimiters) {
      const values = consumeArgs.call(this, count, delimiters);
      if (values.some((value) => value.length * places > MAX_TOKENS)) {
        throw new Error(RUNAWAY);
      }
      return values;
    };
    return "";
  }

  /** @param {{command: string}} use a command that would add a link, an image or an attribute */
  function refuse(use) {
    throw new Error(`${use.command} is not allowed`);
  }

  /** @param {string} tex */
  function withKnownEnvironments(tex) {
    return tex.replace(/\\(begin|end) ?\{([a-z]+\*?)\}/g, (written, side, name) =>
      Object.keys(ENVIRONMENTS).includes(name) ? ENVIRONMENTS[name][side === "begin" ? 0 : 1] : written,
    );
  }

  katex.renderToString("\\limit", { macros: { "\\limit": limitTokens } });
  Object.keys(MACROS).forEach((name) => {
    katex.__defineMacro(name, MACROS[name]);
  });

  /**
   * @param {string} tex
   * @param {boolean} displayMode
   * @param {object} macros what earlier formulas have defined; this formula's definitions are added
   * @returns {{html?: string, error?: string, runaway?: boolean}}
   */
  return (tex, displayMode, macros) => {
    tokens = 0;
    try {
      const html = katex.renderToString(withKnownEnvironments(tex), {
        displayMode,
        macros,
        globalGroup: true,
        strict: "ignore",
        trust: refuse,
        maxExpand: MAX_EXPANSIONS,
        maxSize: MAX_SIZE_IN_EM,
      });
      return { html };
    } catch (failure) {
      const error = String(failure.message).replace("KaTeX parse error: ", "");
      return { error, runaway: error.startsWith(RUNAWAY) || error.includes("stack depth") };
    }
  };
})();
