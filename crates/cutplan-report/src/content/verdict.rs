//! Whether a better plan can exist, in plain words that claim no more than is proved.

use cutplan_model::{Decimal, Group, Method, Proof, Reason, Status};

use crate::Lang;
use crate::numbers::{money, percent, share};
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

fn standing(view: &View, material: &Material) -> String {
    let mut sentences = shortage(view, material.group);
    if material.group.bars > 0 {
        sentences.push(against_bound(view, material));
    }
    view.lang.paragraph(&sentences)
}

fn against_bound(view: &View, material: &Material) -> String {
    let (lang, group) = (view.lang, material.group);
    let (cost, bound) = (group.cost, group.cost_bound);
    if cost == Decimal::ZERO && material.summary.purchases.is_empty() {
        return say!(lang, "Only offcuts from the rack are used.", "只使用了库存余料。");
    }
    let no_plan = if group.unmet.is_empty() {
        lang.pick("No plan", "任何方案")
    } else {
        lang.pick("No plan for the pieces that are cut", "就已排入的零件而言，任何方案")
    };
    let (limit, saving) = match material.measure {
        Measure::Money => {
            let least = money(bound);
            let limit = say!(lang, "costs less than {least}", "的成本都不低于 {least}");
            (limit, money(cost - bound))
        }
        Measure::Bars(length) => {
            let bars = |cost: Decimal| {
                let (cost, length) = (cost.billionths().max(0), length.billionths());
                (cost as u128).div_ceil(length as u128) as u64
            };
            let least = match material.has_rack {
                true => lang.count(bars(bound), "new bar", "根新料"),
                false => lang.bars(bars(bound)),
            };
            let limit = say!(lang, "uses fewer than {least}", "都至少需要 {least}");
            (limit, lang.bars(bars(cost).saturating_sub(bars(bound))))
        }
        Measure::Length => {
            let least = view.ruler.full(bound);
            let limit =
                say!(lang, "uses less than {least} of new stock", "都至少需要 {least} 新料");
            (limit, view.ruler.full(cost - bound))
        }
    };
    if cost <= bound {
        return say!(lang, "{no_plan} {limit}.", "{no_plan}{limit}。");
    }
    let gap = percent(share(cost - bound, cost));
    say!(
        lang,
        "{no_plan} {limit}, so at most {saving} ({gap}) could be saved.",
        "{no_plan}{limit}，因此最多还能节省 {saving}（{gap}）。",
    )
}

fn shortage(view: &View, group: &Group) -> Vec<String> {
    let lang = view.lang;
    let has = |reason| group.unmet.iter().any(|unmet| unmet.reason == reason);
    let causes = [
        (Reason::NoStock, lang.pick("There is no stock of this material.", "没有该材料的原料。")),
        (
            Reason::TooLong,
            lang.pick("Some pieces fit on no bar.", "部分零件超过所有原料的可用长度。"),
        ),
        (Reason::StockShort, lang.pick("The stock is proved short.", "已证明库存不足。")),
        (
            Reason::NotFoundInTime,
            lang.pick(
                "No complete plan was found in time; one may exist.",
                "未能在限定时间内找到完整方案，但它可能存在。",
            ),
        ),
    ];
    let mut sentences: Vec<String> =
        causes.into_iter().filter(|cause| has(cause.0)).map(|cause| cause.1.to_owned()).collect();
    if let Some(shortfall) = group.shortfall.as_ref().filter(|_| has(Reason::StockShort)) {
        let [uncut, least] = [shortfall.length, shortfall.length_bound].map(|l| view.ruler.full(l));
        sentences.push(if shortfall.length <= shortfall.length_bound {
            say!(
                lang,
                "No plan leaves less than {uncut} uncut.",
                "任何方案都至少有 {uncut} 无法排入。"
            )
        } else {
            say!(
                lang,
                "This plan leaves {uncut} uncut, and none leaves less than {least}.",
                "本方案有 {uncut} 未排入，任何方案都至少有 {least} 无法排入。",
            )
        });
    }
    sentences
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
