//! Another start than the first head.

use crate::read::judge::proposal::Findings;
use crate::read::judge::score::{OTHER_START, SLIGHT};
use crate::read::judge::seen::Seen;
use cfg_theory::Variable;
use cfg_theory::analysis::Reachable;

const USUAL: &str = "s start root top goal program programa programme sentence 程序";
/// An exercise may plant an unreachable `D → S f`, but not under one of these names.
const ABOVE_S: &str = "s0 s_0 s₀ s' start root top goal";
const MOST_TRIED: usize = 4;

pub(super) fn look(seen: &Seen, findings: &mut Findings) {
    let (reading, grammar) = (seen.reading, &seen.reading.grammar);
    if seen.unreached.is_empty() || reading.start_name.is_some() || reading.choices.start.is_some()
    {
        return;
    }
    let is_in = |list: &str, variable| {
        let name = seen.name(variable).trim_matches(['<', '>']).to_lowercase();
        list.split(' ').any(|usual| usual == name)
    };
    let is_usual = |variable| is_in(USUAL, variable) || is_in(ABOVE_S, variable);
    let mut used = grammar.per_variable(false);
    for production in &grammar.productions {
        let others = production.variables().filter(|&own| own != grammar.owner(production.head));
        others.for_each(|own| used[own] = true);
    }
    let mut roots = seen.unreached.clone();
    roots.retain(|&root| !is_usual(grammar.start) || is_in(ABOVE_S, root));
    roots.sort_by_cached_key(|&root| (!is_usual(root), used[root]));
    let reach = |root: Variable| {
        let reached = Reachable::search(grammar, &[root], |_| true);
        grammar.all_variables().take(reading.defined()).filter(|&head| reached.holds(head)).count()
    };
    let most = MOST_TRIED.max(20_000 / grammar.size().max(1));
    let mut roots = Vec::from_iter(roots.into_iter().take(most).map(|root| (reach(root), root)));
    roots.sort_by_key(|&(count, root)| (!is_usual(root), usize::MAX - count));
    let (first, own) = (seen.name(grammar.start), reach(grammar.start));
    for (count, root) in roots.into_iter().filter(|root| root.0 > own).take(2) {
        let (name, cost) = (seen.name(root), if is_usual(root) { SLIGHT } else { OTHER_START });
        let proposal = findings.propose(format!("%start {name}"), cost, reading.rules[0].head_span);
        proposal.keep(format!("%start {first}")).reads = format!("`{name}` as the start");
        proposal.says = format!(
            "the start is `{first}`, because its rule is first, but it reaches only {own} of {} variables; `{name}` reaches {count}",
            reading.defined()
        );
    }
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    #[test]
    fn a_head_that_reaches_the_rest_is_offered() {
        offers(
            "Digit -> 0 | 1\nSum -> Digit | Sum + Digit\n",
            "%start Sum",
            "Sum = Digit | Sum '+' Digit; Digit = '0' | '1'",
        );
        offers("A→a\nB→b\nS→AS|A", "%start S", "S = A S | A; A = 'a'; B = 'b'");
    }

    #[test]
    fn a_planted_rule_changes_nothing() {
        reads("S→A\nA→a\nD→Sf", "S = A; A = 'a'; D = S 'f'");
        reads("E→T\nT→a\nD→b", "E = T; T = 'a'; D = 'b'");
    }
}
