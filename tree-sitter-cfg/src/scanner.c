// The tokens of a `.cfg` file. Functions named `scan_*` return a token; those named `skip_*` and
// `*_follows` only look ahead, past the end that their caller has already marked.
#include "characters.h"
#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

enum Token {
  HEAD,
  NUMBER,
  HEADER,
  KEYWORD,
  TEXT,
  ARROW,
  BAR,
  WORD,
  NAME,
  STRING,
  WEIGHT,
  PUNCTUATION,
  UNCLOSED,
  SEPARATOR,
  COMMENT,
  LINE_COMMENT,
  BREAK,
  END,
  BLANK,
  OPEN_BREAK, // A BREAK after a last bar. The parser does not tell the two apart.
  NO_TOKEN,
};

// `:`, `=` and `=>` are weak: they are common terminals too.
enum Arrow { NO_ARROW, WEAK, STRONG };

// Bounds the look-ahead inside brackets, which keeps a line full of them linear.
#define LONGEST_BRACKET 200

// How far a token looks ahead must follow from this and not from `valid`: after an edit, the parser
// may lex it again in a state that a reused node has already reduced to.
typedef struct {
  bool weak;      // The current rule has a weak arrow.
  bool open;      // Its last symbol so far is a bar.
  bool no_closer; // No `*/` lies ahead, so there is no need to search again.
} State;

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }
static inline void mark(TSLexer *lexer) { lexer->mark_end(lexer); }
static inline bool at_end(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }
static inline bool at_line_end(TSLexer *lexer) {
  return is_newline(lexer->lookahead) || at_end(lexer);
}

static inline bool take(TSLexer *lexer, bool wanted) {
  if (wanted) advance(lexer);
  return wanted;
}

static enum Token ending_here(TSLexer *lexer, enum Token token) {
  mark(lexer);
  return token;
}

static void skip_spaces(TSLexer *lexer) {
  while (is_space(lexer->lookahead)) advance(lexer);
}

static void skip_line(TSLexer *lexer) {
  while (!at_line_end(lexer)) advance(lexer);
}

static void skip_newline(TSLexer *lexer) {
  take(lexer, lexer->lookahead == '\r');
  take(lexer, lexer->lookahead == '\n');
}

static enum Token scan_line(TSLexer *lexer, enum Token token) {
  skip_line(lexer);
  return ending_here(lexer, token);
}

static inline bool may_start_arrow(int32_t c) {
  return is_dash(c) || is_colon(c) || is_equals(c) || is_arrow(c) || c == 0x21D2 || c == 0x2237;
}

// Consumes at least one character where `may_start_arrow` holds, arrow or not.
static enum Arrow skip_arrow(TSLexer *lexer) {
  if (take(lexer, is_arrow(lexer->lookahead))) return STRONG;
  if (take(lexer, lexer->lookahead == 0x21D2)) return WEAK;
  if (is_dash(lexer->lookahead)) {
    for (int dashes = 0; dashes < 3 && is_dash(lexer->lookahead); dashes++) advance(lexer);
    return take(lexer, is_greater(lexer->lookahead) || is_arrow(lexer->lookahead)) ? STRONG
                                                                                   : NO_ARROW;
  }
  if (take(lexer, is_equals(lexer->lookahead))) {
    if (is_equals(lexer->lookahead)) return NO_ARROW;
    take(lexer, is_greater(lexer->lookahead));
    return WEAK;
  }
  bool doubled = take(lexer, lexer->lookahead == 0x2237);
  if (!doubled) {
    if (!take(lexer, is_colon(lexer->lookahead))) return NO_ARROW;
    doubled = take(lexer, is_colon(lexer->lookahead));
  }
  bool equals = take(lexer, is_equals(lexer->lookahead));
  return !doubled ? WEAK : equals ? STRONG : NO_ARROW;
}

// `(1)`, `1.`, `1)` or a circled number. Digits that are no rule number count into `length`.
static bool skip_number(TSLexer *lexer, unsigned *length) {
  if (take(lexer, between(lexer->lookahead, 0x2460, 0x2487))) return true;
  bool opened = take(lexer, lexer->lookahead == '(' || lexer->lookahead == 0xFF08);
  while (take(lexer, is_digit(lexer->lookahead))) ++*length;
  int32_t c = lexer->lookahead;
  if (*length > 0 && take(lexer, c == ')' || c == 0xFF09 || (c == '.' && !opened))) return true;
  return false;
}

// Skips a head and its arrow, of which `length` digits are already read. With `token`, the end of
// the head is marked, and `*token` says whether this is a head, a header or plain text.
static enum Arrow skip_head(TSLexer *lexer, unsigned length, enum Token *token) {
  bool named = length > 0, header = length == 0 && lexer->lookahead == 'G', bracketed = false;
  for (;; length++) {
    int32_t c = lexer->lookahead;
    if (is_word(c)) {
      do advance(lexer);
      while (is_word(lexer->lookahead));
      named = true;
      bracketed = false;
      continue;
    }
    if (token) mark(lexer);
    if (opens_bracket(c) || (length == 0 && opens_name(c))) {
      bool name = opens_name(c);
      advance(lexer);
      for (int n = 0; !(name ? closes_name : closes_bracket)(lexer->lookahead); n++) {
        if (n == LONGEST_BRACKET || at_line_end(lexer) || is_bar(lexer->lookahead)) return NO_ARROW;
        if (is_arrow(lexer->lookahead) || (!name && is_greater(lexer->lookahead))) return NO_ARROW;
        named |= is_word(lexer->lookahead);
        advance(lexer);
      }
      advance(lexer);
      bracketed = true;
      continue;
    }
    bool spaced = is_space(c) || at_line_end(lexer);
    skip_spaces(lexer);
    header = header && (bracketed || !spaced);
    if (token && at_line_end(lexer)) {
      if (header && bracketed) {
        *token = HEADER;
        return NO_ARROW;
      }
      // yacc puts the colon on the next line. Whatever that holds, this token has ended.
      skip_newline(lexer);
      skip_spaces(lexer);
      enum Arrow arrow = named && is_colon(lexer->lookahead) ? skip_arrow(lexer) : NO_ARROW;
      *token = arrow ? HEAD : TEXT;
      return arrow;
    }
    c = lexer->lookahead;
    if (may_start_arrow(c)) {
      enum Arrow arrow = skip_arrow(lexer);
      if (token && arrow == WEAK && is_colon(c) && header && bracketed) {
        *token = ending_here(lexer, HEADER);
        return NO_ARROW;
      }
      if (arrow && named && token) *token = HEAD;
      if (arrow || spaced) return named ? arrow : NO_ARROW;
    } else if (spaced || is_bar(c) || is_semicolon(c) || is_comma(c) ||
               (quote_family(c) && !(named && is_prime(c)))) {
      return NO_ARROW;
    } else {
      advance(lexer);
      if (c == '/' && (lexer->lookahead == '/' || lexer->lookahead == '*')) return NO_ARROW;
    }
  }
}

static bool rule_follows(TSLexer *lexer, const State *state) {
  unsigned length = 0;
  skip_spaces(lexer);
  if (skip_number(lexer, &length)) {
    length = 0;
    skip_spaces(lexer);
  }
  if (lexer->lookahead == '#' || lexer->lookahead == '%' || lexer->lookahead == '/') return false;
  return skip_head(lexer, length, NULL) >= (state->weak ? WEAK : STRONG);
}

// After `/*`. Where the comment is never closed, this stops at the end of the file.
static bool skip_block_comment(TSLexer *lexer) {
  while (!at_end(lexer)) {
    bool star = lexer->lookahead == '*';
    advance(lexer);
    if (star && take(lexer, lexer->lookahead == '/')) return true;
  }
  return false;
}

// After `/`. A comment that is never closed costs its own line only.
static enum Token scan_slash_comment(TSLexer *lexer, State *state) {
  if (lexer->lookahead == '/') return scan_line(lexer, COMMENT);
  advance(lexer);
  while (!at_line_end(lexer)) {
    bool star = lexer->lookahead == '*';
    advance(lexer);
    if (star && take(lexer, lexer->lookahead == '/')) return ending_here(lexer, COMMENT);
  }
  mark(lexer);
  if (!state->no_closer && skip_block_comment(lexer)) return ending_here(lexer, COMMENT);
  state->no_closer = true;
  return UNCLOSED;
}

// At a line end inside a rule: does the rule go on?
static enum Token scan_line_end(TSLexer *lexer, const State *state, const bool *valid) {
  skip_newline(lexer);
  mark(lexer);
  if (!valid[BREAK]) return END;
  bool open = state->open;
  for (;;) {
    skip_spaces(lexer);
    if (at_end(lexer)) return END;
    if (is_newline(lexer->lookahead)) {
      open = false;
    } else if (lexer->lookahead == '#') {
      skip_line(lexer);
    } else if (take(lexer, lexer->lookahead == '/')) {
      if (lexer->lookahead == '/') {
        skip_line(lexer);
      } else if (take(lexer, lexer->lookahead == '*')) {
        if (state->no_closer || !skip_block_comment(lexer)) return END;
        skip_spaces(lexer);
      } else {
        break;
      }
    } else if (is_bar(lexer->lookahead)) {
      return BREAK;
    } else if (take(lexer, is_semicolon(lexer->lookahead))) {
      skip_spaces(lexer);
      if (at_line_end(lexer) || lexer->lookahead == '#' || lexer->lookahead == '/') return BREAK;
      break;
    } else {
      break;
    }
    skip_newline(lexer);
  }
  if (!open) return END;
  if (take(lexer, lexer->lookahead == '%')) {
    // `%empty` is a body; `%ebnf`, `%epsilon` and the rest are directives.
    return take(lexer, lexer->lookahead == 'e') && lexer->lookahead == 'm' ? OPEN_BREAK : END;
  }
  return rule_follows(lexer, state) ? END : OPEN_BREAK;
}

static bool ends_symbol(TSLexer *lexer) {
  int32_t c = lexer->lookahead;
  return at_line_end(lexer) || is_space(c) || is_bar(c) || c == ')' || c == ';';
}

// A backslash escapes a quote unless that quote could end the symbol, so `'\'` and `'\''` both read.
static enum Token scan_string(TSLexer *lexer) {
  enum Quote family = quote_family(lexer->lookahead);
  advance(lexer);
  if (take(lexer, quote_family(lexer->lookahead) == family)) {
    mark(lexer);
    if (take(lexer, quote_family(lexer->lookahead) == family) && ends_symbol(lexer)) mark(lexer);
    return STRING;
  }
  while (!at_line_end(lexer)) {
    bool escaped = take(lexer, lexer->lookahead == '\\');
    if (take(lexer, quote_family(lexer->lookahead) == family)) {
      if (!escaped || ends_symbol(lexer)) return ending_here(lexer, STRING);
    } else if (!escaped) {
      advance(lexer);
    }
  }
  return ending_here(lexer, UNCLOSED);
}

static enum Token scan_word(TSLexer *lexer) {
  bool named = false;
  do {
    named = named || !is_digit(lexer->lookahead);
    advance(lexer);
  } while (is_word(lexer->lookahead) || (named && is_prime(lexer->lookahead)));
  return ending_here(lexer, WORD);
}

// After `<`.
static enum Token scan_name(TSLexer *lexer) {
  if (!is_word(lexer->lookahead)) return PUNCTUATION;
  int32_t last = 0;
  while (!closes_name(lexer->lookahead)) {
    last = lexer->lookahead;
    if (at_line_end(lexer) || opens_name(last) || is_bar(last) || last == '"') return PUNCTUATION;
    advance(lexer);
  }
  if (is_space(last) || is_dash(last)) return PUNCTUATION;
  advance(lexer);
  return ending_here(lexer, NAME);
}

// After `[`.
static enum Token scan_weight(TSLexer *lexer) {
  bool digits = false;
  for (int32_t c; is_digit(c = lexer->lookahead) || c == '.' || (digits && (c == 'e' || c == '-'));) {
    digits |= is_digit(c);
    advance(lexer);
  }
  return digits && take(lexer, lexer->lookahead == ']') ? ending_here(lexer, WEIGHT) : PUNCTUATION;
}

static enum Token scan_in_rule(TSLexer *lexer, State *state, const bool *valid, unsigned gap) {
  int32_t c = lexer->lookahead;
  if (is_word(c)) return scan_word(lexer);
  if (at_line_end(lexer)) return scan_line_end(lexer, state, valid);
  if (quote_family(c)) return scan_string(lexer);
  if (c == '#' && valid[LINE_COMMENT]) return scan_line(lexer, LINE_COMMENT);
  if (c == '#' && gap >= 2) return scan_line(lexer, COMMENT);
  advance(lexer);
  mark(lexer);
  if (is_arrow(c)) return ARROW;
  if (is_dash(c)) {
    for (int dashes = 1; dashes < 3 && is_dash(lexer->lookahead); dashes++) advance(lexer);
    if (take(lexer, is_greater(lexer->lookahead) || is_arrow(lexer->lookahead))) {
      return ending_here(lexer, ARROW);
    }
  } else if (is_colon(c)) {
    if (take(lexer, is_colon(lexer->lookahead)) && take(lexer, is_equals(lexer->lookahead))) {
      return ending_here(lexer, ARROW);
    }
  } else if (is_bar(c)) {
    if (valid[BAR]) return BAR;
  } else if (is_semicolon(c) || is_comma(c)) {
    if (valid[SEPARATOR] && rule_follows(lexer, state)) return SEPARATOR;
  } else if (c == '/') {
    if (lexer->lookahead == '/' || lexer->lookahead == '*') return scan_slash_comment(lexer, state);
  } else if (c == '\\') {
    skip_spaces(lexer);
    if (valid[BREAK] && at_line_end(lexer)) {
      skip_newline(lexer);
      return ending_here(lexer, BREAK);
    }
  } else if (opens_name(c)) {
    return scan_name(lexer);
  } else if (c == '[') {
    return scan_weight(lexer);
  }
  return PUNCTUATION;
}

static enum Token scan_line_start(TSLexer *lexer, State *state) {
  if (lexer->lookahead == '#') return scan_line(lexer, COMMENT);
  if (take(lexer, lexer->lookahead == '%')) {
    mark(lexer);
    skip_spaces(lexer);
    return is_word(lexer->lookahead) ? (scan_word(lexer), KEYWORD) : KEYWORD;
  }
  unsigned length = 0;
  if (take(lexer, lexer->lookahead == '/')) {
    if (lexer->lookahead == '/' || lexer->lookahead == '*') return scan_slash_comment(lexer, state);
  } else if (skip_number(lexer, &length)) {
    return ending_here(lexer, NUMBER);
  }
  enum Token token = NO_TOKEN;
  state->weak = skip_head(lexer, length, &token) == WEAK;
  return token == NO_TOKEN ? scan_line(lexer, TEXT) : token;
}

static enum Token scan(TSLexer *lexer, State *state, const bool *valid) {
  bool in_rule = valid[WORD], skipped = false;
  unsigned gap = 0;
  while (is_space(lexer->lookahead) || (!in_rule && is_newline(lexer->lookahead))) {
    gap += lexer->lookahead == '\t' ? 2 : 1;
    skipped = true;
    lexer->advance(lexer, true);
  }
  if (in_rule) return scan_in_rule(lexer, state, valid, gap);
  if (at_end(lexer)) return skipped ? ending_here(lexer, BLANK) : NO_TOKEN;
  if (valid[HEAD]) return scan_line_start(lexer, state);
  skip_arrow(lexer);
  return ending_here(lexer, ARROW);
}

bool tree_sitter_cfg_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
  State *state = payload;
  // Every token is valid only during error recovery, which no input needs.
  if (valid[HEAD] && valid[WORD]) return false;
  enum Token token = scan(lexer, state, valid);
  if (token == END || token == SEPARATOR) state->weak = false;
  if (token != COMMENT && token != LINE_COMMENT) state->open = token == BAR || token == OPEN_BREAK;
  lexer->result_symbol = token == OPEN_BREAK ? BREAK : token;
  return token != NO_TOKEN;
}

void *tree_sitter_cfg_external_scanner_create(void) { return ts_calloc(1, sizeof(State)); }

void tree_sitter_cfg_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_cfg_external_scanner_serialize(void *payload, char *buffer) {
  const State *state = payload;
  buffer[0] = (char)(state->weak | state->no_closer << 1 | state->open << 2);
  return buffer[0] != 0;
}

void tree_sitter_cfg_external_scanner_deserialize(void *payload, const char *buffer,
                                                  unsigned length) {
  State *state = payload;
  state->weak = length > 0 && (buffer[0] & 1);
  state->no_closer = length > 0 && (buffer[0] & 2);
  state->open = length > 0 && (buffer[0] & 4);
}
