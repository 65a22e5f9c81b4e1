use cfg_ide::diagnostics::{Searches, diagnostics};
use cfg_ide::{Settings, Snapshot, actions, hover};
use cfg_notation::{Document, Span};
use cfg_theory::Budget;

const TYPED: [&str; 14] = [
    "",
    "x",
    "1",
    " ",
    " Name7",
    " Nam7",
    " 'w1'",
    " 'new'",
    " |",
    "'",
    "\n",
    "\nName3 -> Name3",
    "\nOther -> 'a'",
    "\n# c\n",
];

/// All that an editor shows without being asked for a view.
fn shown(snapshot: &Snapshot, at: usize) -> impl PartialEq + std::fmt::Debug + use<> {
    let found = diagnostics(snapshot, &Settings::default(), &Searches::quick(snapshot));
    let offered = actions::rewrites(snapshot, Span::new(at, at)).into_iter();
    let offered = Vec::from_iter(offered.filter(|own| !own.changes_nothing(snapshot)));
    (found, offered, [0, at].map(|at| hover::hover(snapshot, at).map(|own| (own.0, own.1.text()))))
}

#[test]
fn a_version_that_keeps_facts_shows_what_a_fresh_one_does() {
    let mut random = fastrand::Rng::with_seed(1);
    for rules in [6, 12, 40, 900] {
        let rule = |n| {
            format!(
                "Name{n} -> Name{} 'w{}' | 'end' Name{} | 'end'\n",
                (n + 1) % rules,
                n % 5,
                n * 7 % (rules + 1)
            )
        };
        let mut text = String::from_iter((0..rules).map(rule));
        let mut document = Document::new(&text);
        let mut snapshot = Snapshot::from_tokens(text.clone(), &document.tokens());
        let budget = Budget::steps(u64::MAX);
        for _ in 0..if rules < 100 { 25 } else { 10 } {
            let at = random.usize(..text.len() - 3);
            let (range, typed) = (at..at + random.usize(..3), TYPED[random.usize(..TYPED.len())]);
            text.replace_range(range.clone(), typed);
            document.edit(range, typed);
            let hasty = snapshot.edited_hastily(text.clone(), &document.tokens());
            hasty.prepare(&budget);
            shown(&hasty, at);
            snapshot = hasty.judged(&budget).unwrap_or(hasty);
            assert_eq!(shown(&snapshot, at), shown(&Snapshot::new(text.clone()), at), "{text}");
        }
    }
}
