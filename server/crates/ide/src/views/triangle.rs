//! The CYK table as it is shown.

use crate::Snapshot;
use crate::page::{Triangle, TriangleCell, code, line};
use crate::phrases::spelled;
use cfg_notation::Tokenized;
use cfg_theory::parse::Chart;

const REASONS_IN_A_CELL: usize = 12;

pub(super) fn triangle(
    snapshot: &Snapshot,
    chart: &Chart,
    word: &Tokenized,
    with_reasons: bool,
) -> Triangle {
    let (grammar, length, spaced) =
        (snapshot.grammar(), word.tokens.len(), snapshot.words_are_spaced());
    let mut rows: Vec<Vec<TriangleCell>> =
        (0..length).map(|more| vec![TriangleCell::default(); length - more]).collect();
    for end in 1..=length {
        let mut column: Vec<_> =
            chart.column(end).filter(|&(_, variable)| !grammar.is_helper(variable)).collect();
        column.sort_by_key(|&(start, variable)| (start, snapshot.names().variable(variable)));
        for (start, variable) in column {
            let cell = &mut rows[end - start - 1][start];
            cell.variables.push(snapshot.name(variable));
            let room = if with_reasons { REASONS_IN_A_CELL - cell.reasons.len() } else { 0 };
            for (id, cuts) in
                (room > 0).then(|| chart.reasons(variable, start..end, room)).into_iter().flatten()
            {
                let parts: Vec<String> = cuts
                    .windows(2)
                    .map(|pair| spelled(&word.tokens[pair[0]..pair[1]], spaced))
                    .collect();
                let split = if parts.len() > 1 {
                    line![" over ", code(parts.join(" · "))]
                } else {
                    vec![]
                };
                cell.reasons.push((line![snapshot.production_link(id), split], cuts));
            }
        }
    }
    Triangle { tokens: word.tokens.clone(), rows }
}
