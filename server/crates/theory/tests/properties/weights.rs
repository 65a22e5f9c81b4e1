//! Weighted grammars against the sum and the maximum over all trees.

use crate::{ample, assert_is_tree_of};
use cfg_oracle::*;
use cfg_theory::analysis::{NormalForm, Trimmed};
use cfg_theory::rewrite::{Form, Method, Options, rewrite_weighted};
use cfg_theory::weights::*;
use cfg_theory::{Grammar, Refusal, Terminal, Word};
use proptest::prelude::*;

/// Each variable's weights add up to `sum`. A few are zero.
fn weights(g: &Grammar, seed: u64, sum: f64) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(seed);
    let draw = |_| if random.u8(..25) == 0 { 0.0 } else { 0.2 + random.f64() };
    shares(g, &Vec::from_iter(g.productions.iter().map(draw)))
        .into_iter()
        .map(|share| share * sum)
        .collect()
}

fn close(a: f64, b: f64) -> bool {
    a == b || (a - b).abs() <= 1e-7 * a.max(b)
}

/// The totals, if the brute force has come to rest.
fn settled(g: &Grammar, weights: &[f64]) -> Option<Vec<f64>> {
    let [low, high] = [150, 300].map(|height| weighed(g, weights, 3, 0, height));
    let totals =
        Vec::from_iter(all_words(3).iter().map(|word| high.get(word).map_or(0.0, |own| own.0)));
    high.iter().all(|(word, own)| (low[word].0 - own.0).abs() < 1e-10 * own.0).then_some(totals)
}

fn weigh(text: &str, weights: &[f64], word: &str) -> Weighed {
    let mut g = grammar(text);
    let word = Word::from_iter(word.chars().map(|c| g.terminal(&c.to_string())));
    WeightedParser::new(&g, weights, &ample()).unwrap().weigh(&word, 1, &ample()).unwrap()
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn best_n_best_and_total(text in texts(), seed: u64) {
        let g = grammar(&text);
        let weights = weights(&g, seed, 0.7);
        let (parser, expected) = (WeightedParser::new(&g, &weights, &ample()).unwrap(), weighed(&g, &weights, 4, 6, 400));
        for word in all_words(4) {
            let (found, (total, best)) = (parser.weigh(&word, 6, &ample()).unwrap(), expected.get(&word).cloned().unwrap_or_default());
            prop_assert!(close(found.total.value(), total), "{word:?}: {} and {total}", found.total);
            prop_assert!(close(found.best.value(), best.first().copied().unwrap_or(0.0)));
            prop_assert_eq!(found.trees.len(), best.len());
            for (index, ((tree, weight), best)) in found.trees.iter().zip(best).enumerate() {
                assert_is_tree_of(&g, tree, &word);
                prop_assert!(close(weight.value(), best) && found.trees[..index].iter().all(|other| other.0 != *tree));
            }
        }
    }

    #[test]
    fn a_word_of_several_blocks(text in texts(), seed: u64, length in 5usize..80) {
        let g = grammar(&text.replace('b', "a"));
        let (weights, word) = (weights(&g, seed, 0.4), vec![Terminal(0); if length % 8 == 0 { length } else { length % 14 }]);
        prop_assume!(word.len() < 14 || g.productions.iter().all(|p| p.variables().count() < 2));
        let found = WeightedParser::new(&g, &weights, &ample()).unwrap().weigh(&word, 1, &ample()).unwrap();
        let (total, best) = weighed(&g, &weights, word.len(), 1, 600).remove(&word).unwrap_or((0.0, vec![0.0]));
        prop_assert!(close(found.total.value(), total) && close(found.best.value(), best[0]));
    }

    #[test]
    fn rewrites_keep_each_total(text in texts(), seed: u64, sum in prop_oneof![Just(1.0), Just(0.8)]) {
        let g = grammar(&text);
        let weights = weights(&g, seed, sum);
        let Some(expected) = settled(&g, &weights).filter(|_| !Trimmed::new(&g).grammar.productions.is_empty()) else { return Ok(()) };
        let ends = totals(&g, &weights, &ample()).unwrap()[g.start] == 1.0;
        let forms = [Form::Cnf, Form::Gnf, Form::NoUseless, Form::NoEpsilon, Form::NoUnit, Form::Simplified, Form::NoLeftRecursion, Form::LeftFactored];
        let methods = [Method::Hopcroft, Method::Sipser].map(|method| (Form::Cnf, Some(method)));
        for (form, method) in forms.map(|form| (form, None)).into_iter().chain(methods) {
            let options = Options { method, steps: seed % 2 == 0, ..Options::default() };
            let (after, new) = match rewrite_weighted(&g, &weights, form, options, &cfg_theory::Budget::steps(2_000_000)) {
                Err(Refusal::OutOfBudget | Refusal::TooLarge { .. }) if matches!(form, Form::Gnf | Form::NoLeftRecursion) => continue,
                other => other.map(|(rewritten, new)| (rewritten.grammar, new)).map_err(|error| TestCaseError::fail(format!("{form:?}: {error}")))?,
            };
            if after.size() > 400 {
                continue;
            }
            prop_assert_eq!(language(&after, 3), language(&g, 3));
            prop_assert!(form != Form::Cnf || NormalForm::Chomsky.holds(&after));
            prop_assert!(form != Form::Gnf || NormalForm::Greibach.holds(&after));
            prop_assert!(form != Form::NoLeftRecursion || derives(&after, true, false).iter().all(|pair| pair.0 != pair.1));
            let found = weighed(&after, &new.last, 3, 1, 600);
            for (word, total) in all_words(3).iter().zip(&expected) {
                prop_assert!(close(found.get(word).map_or(0.0, |own| own.0), *total), "{form:?} {word:?}");
            }
            let sums = sums(&after, &new.last);
            prop_assert!(!ends || after.productions.iter().all(|p| close(sums[p.head], 1.0)), "{form:?}: {sums:?}");
            if new.merged.is_empty() {
                let before = weighed(&g, &weights, 3, 1, 300);
                prop_assert!(before.iter().all(|(word, own)| close(found[word].1[0], own.1[0])), "{form:?} changes a best weight");
            }
        }
    }
}

#[test]
fn cycles_are_summed_exactly() {
    assert!((weigh("S=S|a", &[0.999, 0.001], "a").total.value() - 1.0).abs() < 1e-12);
    assert_eq!(weigh("S=SS|", &[0.5, 0.5], "").total.value(), 1.0);
    assert!((weigh("S=SS|", &[0.6, 0.4], "").total.value() - 2.0 / 3.0).abs() < 1e-14);
}

#[test]
fn divergence_is_found_only_where_the_word_meets_it() {
    let level = weigh("S=S|a", &[1.0, 0.5], "a");
    assert_eq!(
        (level.best.value(), level.total, level.trees[0].0.nodes.len()),
        (0.5, Weight::INFINITE, 2)
    );
    assert_eq!(weigh("S=S|a", &[2.0, 0.5], "a").best, Weight::INFINITE);
    assert_eq!(weigh("S=Aa;A=AA|", &[1.0, 0.9, 0.9], "a").total, Weight::INFINITE);
    assert_eq!(weigh("S=Ab|aa;A=A|a", &[0.5, 0.25, 2.0, 1.0], "aa").total.value(), 0.25);
    let g = grammar("S=S|a");
    assert_eq!(
        rewrite_weighted(&g, &[1.0, 0.5], Form::Cnf, Options::default(), &ample()).err(),
        Some(Refusal::Diverges)
    );
}

#[test]
fn long_words_do_not_underflow() {
    // The variable that the start needs is far lighter than the other over the same tokens.
    let found =
        weigh("S=Ab|Bc;A=aA|a;B=aB|a", &[0.5, 0.5, 1e-5, 1.0, 1.0, 1.0], &("a".repeat(301) + "b"));
    let expected = 300.0 * 1e-5f64.ln() + 0.5f64.ln();
    assert!(close(-found.total.ln(), -expected) && close(-found.best.ln(), -expected));
    assert_eq!(found.total.to_string(), "5e-1501");
    let catalan: f64 = (2..=199).map(|k| ((199 + k) as f64 / k as f64).ln()).sum();
    let dense = weigh("S=SS|a", &[0.001, 0.001], &"a".repeat(200));
    assert!(close(-dense.total.ln(), -catalan - 399.0 * 0.001f64.ln()));
}

#[test]
fn lengths_and_samples_follow_the_weights() {
    let g = grammar("S=SS|a|b");
    assert!(close(expected_lengths(&g, &[1.0, 2.0, 1.0], &ample()).unwrap()[0], 1.5));
    assert_eq!(expected_lengths(&g, &[2.0, 1.0, 1.0], &ample()).unwrap()[0], f64::INFINITY);
    // Half of the derivations never end.
    let (weights, mut random) = ([8.0, 3.0, 1.0], fastrand::Rng::with_seed(1));
    for (length, word, share) in
        [(None, vec![Terminal(0)], 0.5), (Some(2), vec![Terminal(0), Terminal(1)], 3.0 / 16.0)]
    {
        let sampler = Sampler::new(&g, &weights, length, &ample()).unwrap();
        let hits = (0..4000)
            .filter(|_| sampler.word(&mut random, &ample()).unwrap().unwrap() == word)
            .count();
        assert!((hits as f64 / 4000.0 - share).abs() < 0.03, "{hits}");
    }
}
