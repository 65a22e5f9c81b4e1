use crate::explicit;
use cfg_notation::{ProblemKind, apply, read};

#[track_caller]
fn reads(text: &str, expected: &str) {
    let reading = read(text);
    assert_eq!(explicit(text, &reading), expected, "{text}");
    assert_eq!(reading.problems, [], "{text}");
}

/// One note, at `spot`, each of whose fixes settles the matter.
#[track_caller]
fn notes(text: &str, expected: &str, spot: &str) {
    let reading = read(text);
    assert_eq!(explicit(text, &reading), expected, "{text}");
    let [note] = &reading.problems[..] else { panic!("{text}: {:?}", reading.problems) };
    assert_ne!(note.kind, ProblemKind::Syntax, "{text}");
    assert_eq!(&text[note.span], spot);
    assert!(!note.fixes.is_empty());
    for fix in &note.fixes {
        assert_eq!(read(&apply(text, fix.edits.clone())).problems, [], "{text}: {}", fix.title);
    }
}

#[track_caller]
fn fails(text: &str, spot: &str, cause: &str) {
    let reading = read(text);
    let [error] = &reading.problems[..] else { panic!("{text}: {:?}", reading.problems) };
    assert_eq!((error.kind, &text[error.span]), (ProblemKind::Syntax, spot));
    assert!(error.message.contains(cause), "{}", error.message);
}

#[test]
fn arrows_and_separators() {
    for arrow in ["->", "-->", "→", "⟶", "::=", "=>", ":", "=", ":=", "−→", "–>", "—>", "\u{F0E0}"]
    {
        reads(&format!("S{arrow}aA|b; A {arrow} a"), "S = 'a' A | 'b'; A = 'a'");
    }
    reads("S→AB,\nA→a,\nB→b.", "S = A B; A = 'a'; B = 'b'");
    reads("S→aA;\r\nA→b", "S = 'a' A; A = 'b'");
    reads("S -> a ; x = y", "S = 'a' ';' 'x' '=' 'y'");
    reads("1. S → aS\r2) S → b\r", "S = 'a' S | 'b'");
    reads("list\n  : list item\n  | %empty\n  ;\nitem : x ;", "list = list item | ; item = 'x'");
}

#[test]
fn compact_names() {
    reads("S→A_1A'|T_{a}b\nA_1→a\nT_{a}→a", "S = A_1 A' | T_{a} 'b'; A_1 = 'a'; T_{a} = 'a'");
    reads("S→S_2|S₃|S2", "S = S_2 | S₃ | S '2'");
    reads("S -> ab | ba", "S = 'a' 'b' | 'b' 'a'");
    reads("S -> aS b | aεb", "S = 'a' S 'b' | 'a' 'b'");
}

#[test]
fn spaced_names() {
    reads("S -> N V\nN -> dog | cat\nV -> ran", "S = N V; N = 'dog' | 'cat'; V = 'ran'");
    reads(
        "Expr -> Expr-Term | end-if | Term++ ;\nTerm -> a[1]",
        "Expr = Expr '-' Term | 'end-if' | Term '++' ';'; Term = 'a' '[' '1' ']'",
    );
    reads("S -> [q,Z,p] a\n[q,Z,p] -> b", "S = [q,Z,p] 'a'; [q,Z,p] = 'b'");
    reads(
        "S^<VP> -> PRP$ S^<VP> | VP/PP\nPRP$ -> 'my'",
        "S^<VP> = PRP$ S^<VP> | VP/PP; PRP$ = 'my'",
    );
    reads("⟨a noun⟩ → boy ⟨a noun⟩ | <b>", "⟨a noun⟩ = 'boy' ⟨a noun⟩ | <b>");
    reads(r#"S → '\' | '\'' | "a\"b" | '''"#, r#"S = '\' | ''' | 'a"b'"#);
    reads("%variable x\n%token Y\nS -> x Y", "S = x 'Y'");
}

#[test]
fn text_from_word_processors_and_pdfs() {
    reads(
        "E → T E’\nE' → − T E′ | 𝜀\nT → ‘(‘ E ‘)’ | “dog’s”",
        "E = T E'; E' = '-' T E' | ; T = '(' E ')' | 'dog’s'",
    );
    reads("\u{FEFF}S\u{A0}→\u{A0}a\u{A0}S ∣ b  \n\n\n", "S = 'a' S | 'b'");
}

#[test]
fn ebnf() {
    reads("args -> x (',' x)*\nx -> 'x'", "args = x args_1; args_1 = ',' x args_1 | ; x = 'x'");
    reads(
        "s = ['a'] {'b'} 'c'+ ;",
        "s = s_1 s_2 'c' s_3; s_1 = 'a' | ; s_2 = 'b' s_2 | ; s_3 = 'c' s_3 | ",
    );
    reads("%ebnf\nS→(a|b)c", "S = S_1 'c'; S_1 = 'a' | 'b'");
    reads("list -> ID (COMMA ID)?", "list = 'ID' list_1; list_1 = 'COMMA' 'ID' | ");
    reads("R→R+R|R*|(R)|a", "R = R '+' R | R '*' | '(' R ')' | 'a'");
    reads("R -> R '|' R | ( R ) | a", "R = R '|' R | '(' R ')' | 'a'");
}

#[test]
fn doubtful_spots_get_a_note_with_fixes() {
    notes("E→E+id|n", "E = E '+' 'i' 'd' | 'n'", "id");
    notes("S -> a S b | b S a | aS", "S = 'a' S 'b' | 'b' S 'a' | 'aS'", "aS");
    notes("s = 'a' , s | 'b' ;", "s = 'a' ',' s | 'b'", ",");
    notes("S→aS|e", "S = 'a' S | 'e'", "e");
    notes("Sums, part 2\nS→a", "S = 'a'", "Sums, part 2");
    notes("Title: sums\nS = a\nA = b", "S = 'a'; A = 'b'", "Title: sums");
    notes("S → a S # one more", "S = 'a' S '#' 'one' 'more'", "#");
    notes("S → a |  #", "S = 'a' | ", "#");
    notes(
        "expr -> term + x\nterm -> ( exrp )",
        "expr = term '+' 'x'; term = '(' 'exrp' ')'",
        "exrp",
    );
    notes("list -> x (, x)*", "list = 'x' '(' ',' 'x' ')' '*'", "(");
    notes("E -> E '+' n | ( n )", "E = E '+' 'n' | '(' 'n' ')'", "(");
    // As a group, this would make `E` derive itself.
    reads("E -> E '+' n | ( E )", "E = E '+' 'n' | '(' E ')'");
    notes("F ::= F → F | p", "F = F '→' F | 'p'", "→");
    notes("E → E ||x | y", "E = E |  | 'x' | 'y'", "||");
}

#[test]
fn a_grammar_for_a_lexer_keeps_its_tokens() {
    let rules: String = (0..10).map(|n| format!("r{n} -> r0 SEMI\n")).collect();
    let text = format!("{rules}r0 -> BEGIN Name\nSEMI -> ';'\n");
    let reading = read(&text);
    assert!(explicit(&text, &reading).ends_with("r0 = 'BEGIN' 'Name'; SEMI = ';'"));
    assert_eq!(
        Vec::from_iter(reading.problems.iter().map(|note| &text[note.span.range()])),
        ["BEGIN"]
    );
    reads("r -> r SEMI | BEGIN\nSEMI -> ';'", "r = r SEMI | BEGIN; SEMI = ';'");
}

#[test]
fn errors_name_their_cause() {
    fails("S -> 'a\nA -> b", "'a", "closing quote");
    fails("S -> a\nA b c\n | d", "A b c", "expected a rule");
    fails("S a S b\nS -> a", "S a S b", "expected a rule");
    fails("S -> a\n[q, Z, p] -> b", "[q, Z, p] -> b", "one variable before the arrow");
    fails("S = a\nE=== b", "E=== b", "expected a rule");
    fails("S -> a A -> b", "->", "one arrow");
    fails("S -> A\nA = b", "=", "the arrow of this file");
    fails("S→aSB|b\nbB→bb", "bB", "context-sensitive");
    fails("S -> a B\na B -> c", "a B", "unrestricted");
    fails("S -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=?n] -> N", "S", "feature grammar");
    fails("; note\n[metadata]\nname = x\n\n[options]\nzip safe\n", "[metadata]", "INI");
    fails("%start T\nS -> a", "T", "has no rule");
    fails("%stat S\nS -> a", "%stat S", "one of the directives");
    fails("%ebnf\nS -> (a | b", "(", "expected `)`");
    fails(&format!("%ebnf\nS -> {}", "(".repeat(100_000)), "(", "limit");
    fails("S -> a /* open\nA -> b", "/* open", "`*/`");
    fails("S -> a \u{1b}", "\u{1b}", "U+001B");
}

#[test]
fn a_broken_line_costs_that_rule_only() {
    let text = "%ebnf\nS -> A | B\nA -> (a\nB -> b";
    assert_eq!(explicit(text, &read(text)), "S = A | B; B = 'b'");
}
