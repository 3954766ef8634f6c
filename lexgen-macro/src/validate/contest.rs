//! Warnings about how the rules compete.

use lexgen::__private::{
    empty_combination, ends_lazily, losers, overlaps, quoted, unmatched, Choice, Compiled,
    Diagnostic, Hider, Levels, Lint, Loser, Loss, Overlap, RuleId, RuleSet,
};

use super::priority::Priority;
use crate::model::{Model, Rule, Target};
use crate::report::Report;

/// The rules that have a pattern, with their priorities, in the order of `set`.
pub struct Contest<'a> {
    pub set: &'a RuleSet,
    pub rules: &'a [&'a Rule],
    pub priorities: &'a [Priority],
}

impl Contest<'_> {
    pub fn warn(&self, compiled: &Compiled, model: &Model, report: &mut Report) {
        for (id, _) in self.set.iter().filter(|(_, rule)| ends_lazily(rule)) {
            let warning = Diagnostic::lint(Lint::LazyEnd, "this pattern ends in a lazy repeat")
                .note("the repeat never takes more than it must")
                .help("add the text at which it is to stop, or drop its `?`");
            report.add(self.rules[id.index()].span, warning);
        }
        let losers = losers(self.set, compiled);
        for loser in losers.iter().filter(|loser| self.is_as_meant(loser)) {
            report.add(self.rules[loser.rule.index()].span, self.explain(loser));
        }
        let can_win = |rule| losers.binary_search_by_key(&rule, |loser| loser.rule).is_err();
        let levels = &model.settings.levels;
        let doubt = |winner, loser| self.doubt(winner, loser, levels).filter(|_| can_win(loser));
        if self.set.choice == Choice::Longest && self.may_have_doubts(levels) {
            for overlap in overlaps(compiled, |winner, loser| doubt(winner, loser).is_some()) {
                if let Some(lint) = doubt(overlap.winner, overlap.loser) {
                    let span = self.rules[overlap.loser.index()].span;
                    report.add(span, self.explain_overlap(lint, &overlap));
                }
            }
        }
        if model.settings.levels.requests(Lint::UnmatchedInput) && report.error_count() == 0 {
            for gap in unmatched(self.set, compiled) {
                let (example, mode) =
                    (quoted(&gap.example), &model.settings.modes[gap.condition.index()]);
                let message = format!("no rule matches {example} in the mode `{mode}`");
                report.add(model.name.span(), Diagnostic::lint(Lint::UnmatchedInput, message));
            }
        }
    }

    /// Finding the overlaps takes time, which most enums can be spared.
    fn may_have_doubts(&self, levels: &Levels) -> bool {
        let mixed = |two: &[Priority]| two[0].value == two[1].value && is_doubtful(two[0], two[1]);
        levels.requests(Lint::OverlappingRules)
            || levels.requests(Lint::ChangedPriority)
            || self.priorities.windows(2).any(mixed)
    }

    /// The warning that is due if one rule takes words from another.
    fn doubt(&self, winner: RuleId, loser: RuleId, levels: &Levels) -> Option<Lint> {
        let [won, lost] = [winner, loser].map(|rule| self.priorities[rule.index()]);
        let is_tie = won.value == lost.value;
        if is_tie && levels.requests(Lint::OverlappingRules) {
            Some(Lint::OverlappingRules)
        } else if won.old_value < lost.old_value && levels.requests(Lint::ChangedPriority) {
            Some(Lint::ChangedPriority)
        } else {
            (is_tie && is_doubtful(won, lost)).then_some(Lint::PriorityTie)
        }
    }

    /// Whether the rules involved were read in full. If not, the loss may follow from their errors.
    fn is_as_meant(&self, Loser { rule, loss }: &Loser) -> bool {
        let hiders = if let Loss::Hidden(hiders) = loss { &hiders[..] } else { &[] };
        let mut involved = hiders.iter().map(|hider| &hider.rule).chain([rule]);
        involved.all(|id| !matches!(self.rules[id.index()].target, Target::Faulty))
    }

    fn explain(&self, Loser { rule, loss }: &Loser) -> Diagnostic {
        let message = format!("{} can never match", name(self.rules[rule.index()]));
        let warning = Diagnostic::lint(Lint::UnreachableRule, message);
        let hiders = match loss {
            _ if self.set.choice == Choice::First => {
                let note =
                    "an earlier rule matches wherever it does, or its own first match is empty";
                return warning
                    .note(note)
                    .help("with `first_match`, put the more special variant first");
            }
            Loss::MatchesNothing if empty_combination(&self.set[*rule]).is_some() => {
                let note = "`except` or `not_followed_by` leaves nothing of its pattern";
                return warning.named(Lint::EmptyResult).note(note);
            }
            Loss::MatchesNothing => return warning.note("no input fits its pattern"),
            Loss::MatchesOnlyEmpty => {
                return warning.note("only empty text fits, which is no token")
            }
            Loss::Hidden(hiders) => hiders,
        };
        let own = self.priorities[rule.index()].value;
        let notes = hiders.iter().map(|hider| self.explain_hider(hider, own));
        let highest = hiders.iter().map(|hider| self.priorities[hider.rule.index()].value).max();
        let needed = highest.unwrap_or(own).saturating_add(1);
        notes
            .fold(warning, Diagnostic::note)
            .help(format!("with `priority = {needed}` it would win"))
    }

    fn explain_overlap(&self, lint: Lint, overlap: &Overlap) -> Diagnostic {
        let Overlap { winner, loser, example, .. } = overlap;
        let [first, second] = [winner, loser].map(|rule| name(self.rules[rule.index()]));
        let [won, lost] = [winner, loser].map(|rule| self.priorities[rule.index()]);
        let mut warning =
            Diagnostic::lint(lint, format!("{first} and {second} both match {example}"));
        warning = warning.note(match won.value == lost.value {
            true => format!("both have priority {}, so the earlier wins", won.value),
            false => format!("the first wins, with priority {} against {}", won.value, lost.value),
        });
        if lint != Lint::OverlappingRules && won.old_value < lost.old_value {
            let (old, other) = (lost.old_value, won.old_value);
            return warning
                .note(format!("in logos 0.12 and 0.13 the second won, with {old} against {other}"))
                .help(format!("to keep that, give the first `priority = {other}` and the second `priority = {old}`"));
        }
        warning.help(format!(
            "give the one that is to win `priority = {}`",
            won.value.saturating_add(1)
        ))
    }

    fn explain_hider(&self, hider: &Hider, losing_priority: usize) -> String {
        let rule = hider.rule;
        let reason = match self.priorities[rule.index()].value {
            same if same == losing_priority => format!("as the earlier with priority {same}"),
            higher => format!("with priority {higher} against {losing_priority}"),
        };
        format!("{} wins on {}, {reason}", name(self.rules[rule.index()]), hider.example)
    }
}

/// Whether the author of two rules that tie may well have meant the later to win. logos refuses every tie,
/// so a port has one only from a version with other defaults.
fn is_doubtful(earlier: Priority, later: Priority) -> bool {
    earlier.is_written != later.is_written || earlier.old_value < later.old_value
}

/// A variant may have several rules, so the pattern is part of the name.
fn name(rule: &Rule) -> String {
    let source = rule.pattern.as_ref().map_or("", |pattern| &pattern.literal.source);
    match &rule.target {
        Target::Unit(variant) | Target::Field(variant) | Target::Fields(variant, _) => {
            format!("`{variant}` ({source})")
        }
        Target::Nothing | Target::Faulty => format!("`skip {source}`"),
    }
}
