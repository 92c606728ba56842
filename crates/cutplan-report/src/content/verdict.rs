//! Whether a better plan can exist, in plain words that claim no more than is proved.

use cutplan_model::{Decimal, Group, Method, Proof, Status};

use super::standing::standing;
use crate::Lang;
use crate::prose::say;
use crate::view::{Material, Measure, View};

pub(crate) struct Verdict {
    pub(crate) status: Status,
    pub(crate) headline: String,
    pub(crate) paragraphs: Vec<String>,
}

pub(crate) fn verdict(view: &View) -> Verdict {
    let (lang, status) = (view.lang, view.plan.status);
    let mut paragraphs = Vec::new();
    if let [only] = &view.materials[..] {
        paragraphs.push(standing(view, only));
    } else {
        let (optimal, open): (Vec<_>, Vec<_>) =
            view.materials.iter().partition(|material| material.group.status == Status::Optimal);
        for material in &open {
            let unnamed = lang.pick("No material", "未注明材料");
            let name = if material.name.is_empty() { unnamed } else { &material.name };
            let standing = standing(view, material);
            paragraphs.push(say!(lang, "{name}: {standing}", "{name}：{standing}"));
        }
        paragraphs.extend(all_optimal(lang, &optimal, open.is_empty()));
    }
    paragraphs
        .push(lang.paragraph(&Vec::from_iter(evidence(view).into_iter().chain(advice(view)))));
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    Verdict { status, headline: headline(view), paragraphs }
}

/// A group's status in a word or two.
pub(crate) fn result(group: &Group, lang: Lang) -> &'static str {
    match (group.status, group.proof) {
        (Status::Optimal, Proof::Certificate) => lang.pick("optimal", "最优"),
        (Status::Optimal, _) => lang.pick("optimal, by search", "最优（搜索证明）"),
        (Status::Feasible, _) => lang.pick("not proved optimal", "未证明最优"),
        _ => lang.pick("incomplete", "未完成"),
    }
}

fn headline(view: &View) -> String {
    let lang = view.lang;
    match view.plan.status {
        Status::Optimal => say!(lang, "This plan is optimal.", "本方案已证明为最优。"),
        Status::Feasible => say!(
            lang,
            "Every piece is cut, but a better plan may exist.",
            "全部零件均已排入，但可能存在更优方案。",
        ),
        _ => {
            let unmet = view.plan.groups.iter().flat_map(|group| &group.unmet);
            let unmet = unmet.fold(0u64, |sum, unmet| sum.saturating_add(unmet.quantity));
            let ordered = view.pieces.saturating_add(unmet);
            let ordered = lang.count(ordered, "piece", "件");
            say!(
                lang,
                "This plan is incomplete: {unmet} of {ordered} not cut.",
                "本方案不完整：共 {ordered}，其中 {unmet} 件未排入。",
            )
        }
    }
}

fn all_optimal(lang: Lang, optimal: &[&Material], is_all: bool) -> Option<String> {
    let priced = optimal.iter().filter(|material| material.measure == Measure::Money).count();
    let better = match priced {
        _ if optimal.is_empty() => return None,
        0 => lang.pick("uses less new stock", "新料用量更少"),
        _ if priced == optimal.len() => lang.pick("costs less", "成本更低"),
        _ => lang.pick(
            "costs less (or, without prices, uses less new stock)",
            "成本更低（无价格时为新料更少）",
        ),
    };
    let which =
        if is_all { lang.pick("any", "每种") } else { lang.pick("any other", "其余每种") };
    Some(say!(
        lang,
        "No plan {better}, for {which} material.",
        "{which}材料都不存在{better}的方案。"
    ))
}

/// What the bounds rest on. A bound of 0 needs nothing.
fn evidence(view: &View) -> Option<String> {
    let lang = view.lang;
    let bounded = view.plan.groups.iter().filter(|group| group.cost_bound > Decimal::ZERO);
    let (certified, searched): (Vec<_>, Vec<_>) =
        bounded.partition(|group| group.proof == Proof::Certificate && group.certificate.is_some());
    // An incomplete plan also has a bound on the length left uncut, which no certificate covers.
    let bound = match view.plan.status {
        Status::Incomplete => lang.pick("bound for the pieces that are cut", "已排入零件的下界"),
        _ => lang.pick("bound", "该下界"),
    };
    Some(match (certified.len(), searched.len() as u64) {
        (0, 0) => return None,
        (_, 0) => say!(
            lang,
            "A certificate in the JSON plan proves the {bound}; \"cutplan verify\" checks it.",
            "{bound}由 JSON 方案中的证书证明，可用 cutplan verify 核验。",
        ),
        (0, _) => say!(
            lang,
            "The {bound} rests on the solver's search, which \"cutplan verify\" cannot repeat.",
            "{bound}来自求解器的搜索，cutplan verify 无法复核。",
        ),
        (_, searched) => {
            let searched = lang.count(searched, "material", "种材料");
            say!(
                lang,
                "For {searched} the {bound} rests on the solver's search, which \"cutplan verify\" \
                 cannot repeat; for the rest it checks a certificate in the JSON plan.",
                "其中 {searched}的下界来自求解器的搜索，cutplan verify 无法复核；其余可用它核验 JSON 方案中的证书。",
            )
        }
    })
}

fn advice(view: &View) -> Option<String> {
    let (lang, plan) = (view.lang, view.plan);
    let open = |group: &Group| {
        let shortfall = group.shortfall.as_ref();
        group.cost > group.cost_bound || shortfall.is_some_and(|s| s.length > s.length_bound)
    };
    if !plan.groups.iter().any(open) {
        None
    } else if plan.method != Method::Auto {
        Some(say!(lang, "The method auto may do better.", "改用 auto 方法可能得到更好的结果。"))
    } else {
        plan.stats.stopped_early.then(|| {
            say!(
                lang,
                "The search was stopped early; more time may narrow the gap.",
                "搜索被提前终止，延长时间可能缩小差距。",
            )
        })
    }
}
