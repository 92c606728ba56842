//! How one material stands against its bound, and why any of its pieces are not cut.

use cutplan_model::{Decimal, Group, Reason};

use crate::numbers::{money, percent, share};
use crate::prose::say;
use crate::view::{Material, Measure, View};

pub(super) fn standing(view: &View, material: &Material) -> String {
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
