// Character classes of the notation. `server/crates/notation/src/chars.rs` folds the same
// typographic variants to their plain forms.
#ifndef CFG_CHARACTERS_H
#define CFG_CHARACTERS_H

#include <stdbool.h>
#include <stdint.h>

static inline bool between(int32_t c, int32_t low, int32_t high) { return c >= low && c <= high; }

static inline bool is_newline(int32_t c) { return c == '\n' || c == '\r'; }

static inline bool is_space(int32_t c) {
  if (c < 0x80) return c == ' ' || c == '\t' || c == '\f' || c == '\v';
  return c == 0xA0 || c == 0xAD || between(c, 0x2000, 0x200B) || c == 0x200E || c == 0x200F ||
         c == 0x202F || c == 0x205F || c == 0x2060 || c == 0x3000 || c == 0xFEFF;
}

static inline bool is_digit(int32_t c) { return between(c, '0', '9'); }

// Letters, digits, marks and subscripts of any script: all but the blocks that hold symbols.
static inline bool is_word(int32_t c) {
  if (c < 0x80) return between(c | 0x20, 'a', 'z') || is_digit(c) || c == '_';
  return (between(c, 0xC0, 0x1FFF) && c != 0xD7 && c != 0xF7) || c == 0xAA || c == 0xB5 ||
         c == 0xBA || c == 0x200C || c == 0x200D || between(c, 0x2080, 0x209C) ||
         between(c, 0x2C00, 0x2DFF) || c == 0x3005 || between(c, 0x3040, 0xD7FF) ||
         between(c, 0xF900, 0xFDFF) || between(c, 0xFE70, 0xFEFC) || between(c, 0xFF10, 0xFF19) ||
         between(c, 0xFF21, 0xFF3A) || between(c, 0xFF41, 0xFF5A) || between(c, 0xFF66, 0xFFDC) ||
         between(c, 0x10000, 0x1EFFF) || between(c, 0x20000, 0x3FFFF);
}

static inline bool is_prime(int32_t c) {
  return c == '\'' || c == 0x2019 || c == 0x2032 || c == 0x2033;
}

static inline bool is_bar(int32_t c) { return c == '|' || c == 0xFF5C || c == 0x2223; }
static inline bool is_semicolon(int32_t c) { return c == ';' || c == 0xFF1B; }
static inline bool is_comma(int32_t c) { return c == ',' || c == 0xFF0C; }
static inline bool is_colon(int32_t c) { return c == ':' || c == 0xFF1A; }
static inline bool is_equals(int32_t c) { return c == '=' || c == 0xFF1D; }
static inline bool is_greater(int32_t c) { return c == '>' || c == 0xFF1E; }
static inline bool opens_name(int32_t c) {
  return c == '<' || c == 0x27E8 || c == 0x3008 || c == 0xFF1C;
}
static inline bool closes_name(int32_t c) { return is_greater(c) || c == 0x27E9 || c == 0x3009; }
static inline bool opens_bracket(int32_t c) { return c == '[' || c == '(' || c == 0xFF08; }
static inline bool closes_bracket(int32_t c) { return c == ']' || c == ')' || c == 0xFF09; }

static inline bool is_dash(int32_t c) {
  return c == '-' || between(c, 0x2010, 0x2015) || c == 0x2212 || c == 0xFF0D;
}

// U+F0AE and U+F0E0 are where the Symbol and Wingdings fonts keep their arrows.
static inline bool is_arrow(int32_t c) {
  return c == 0x2192 || c == 0x27F6 || c == 0x2794 || between(c, 0x279C, 0x279E) || c == 0x2A74 ||
         c == 0xF0AE || c == 0xF0E0 || c == 0x1F86A;
}

// Quotes of one family close each other, since word processors often curl them the wrong way.
enum Quote { NO_QUOTE, SINGLE, DOUBLE, CURLY_SINGLE, CURLY_DOUBLE };

static inline enum Quote quote_family(int32_t c) {
  if (c == '\'') return SINGLE;
  if (c == '"') return DOUBLE;
  if (between(c, 0x2018, 0x201A)) return CURLY_SINGLE;
  if (between(c, 0x201C, 0x201E)) return CURLY_DOUBLE;
  return NO_QUOTE;
}

#endif
