/**
 * The shape of a `.cfg` file: rules, directives, comments and other lines.
 *
 * What a word means depends on the whole file, so that is left to the reader in
 * `server/crates/notation`. Every token comes from `src/scanner.c`, because heads, separators
 * and line ends are known only by looking ahead. Any input parses without an ERROR node: a line
 * that is not a rule or a directive becomes `text`.
 */
export default grammar({
  name: "cfg",

  // The order matches `enum Token` in src/scanner.c.
  externals: ($) => [
    $.head,
    $.number,
    $.header,
    $.keyword,
    $.text,
    $.arrow,
    $.bar,
    $.word,
    $.name,
    $.string,
    $.weight,
    $.punctuation,
    $.unclosed,
    $.separator,
    $.comment,
    $._line_comment,
    $._break,
    $._end,
    $._blank,
  ],

  extras: ($) => [$.comment],

  rules: {
    source_file: ($) => repeat(choice($.rule, $.directive, $.header, $.number, $.text, $.unclosed, $._blank)),

    rule: ($) =>
      seq(
        $.head,
        $.arrow,
        repeat(choice($._symbol, $.bar, seq($._break, optional($._own_line_comment)))),
        choice($.separator, $._end),
      ),

    directive: ($) => seq($.keyword, repeat($._symbol), $._end),

    _symbol: ($) => choice($.word, $.name, $.string, $.weight, $.punctuation, $.arrow, $.unclosed),

    _own_line_comment: ($) => alias($._line_comment, $.comment),
  },

  inline: ($) => [$._symbol, $._own_line_comment],
});
