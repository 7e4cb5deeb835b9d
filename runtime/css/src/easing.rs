//! The curves that an animation can follow.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::values::{Keyword, keywords};

keywords! {
    /// How an animation's progress follows the clock.
    Easing {
        None = "none", Round = "round", Linear = "linear", InSine = "in_sine",
        InOutSine = "in_out_sine", OutSine = "out_sine", InQuad = "in_quad",
        InOutQuad = "in_out_quad", OutQuad = "out_quad", InCubic = "in_cubic",
        InOutCubic = "in_out_cubic", OutCubic = "out_cubic", InQuart = "in_quart",
        InOutQuart = "in_out_quart", OutQuart = "out_quart", InQuint = "in_quint",
        InOutQuint = "in_out_quint", OutQuint = "out_quint", InExpo = "in_expo",
        InOutExpo = "in_out_expo", OutExpo = "out_expo", InCirc = "in_circ",
        InOutCirc = "in_out_circ", OutCirc = "out_circ", InBack = "in_back",
        InOutBack = "in_out_back", OutBack = "out_back", InElastic = "in_elastic",
        InOutElastic = "in_out_elastic", OutElastic = "out_elastic", InBounce = "in_bounce",
        InOutBounce = "in_out_bounce", OutBounce = "out_bounce",
    }
}

impl Easing {
    /// How far along an animation is when `time`, from 0 to 1, has passed. The `back` and
    /// `elastic` curves leave that range on the way.
    pub fn apply(self, time: f64) -> f64 {
        let time = time.clamp(0.0, 1.0);
        match (self, self.name().rsplit_once('_')) {
            (Self::None, _) => 1.0,
            (Self::Round, _) => time.round(),
            (_, Some(("in", family))) => ease_in(family, time, false),
            (_, Some(("out", family))) => 1.0 - ease_in(family, 1.0 - time, false),
            (_, Some((_, family))) if time < 0.5 => ease_in(family, 2.0 * time, true) / 2.0,
            (_, Some((_, family))) => 1.0 - ease_in(family, 2.0 - 2.0 * time, true) / 2.0,
            (_, None) => time,
        }
    }
}

/// Robert Penner's curve that starts slowly. The `out` curve is its mirror image, and `in_out` is
/// one of each, which `halved` tunes to swing as far as a whole one does.
fn ease_in(family: &str, time: f64, halved: bool) -> f64 {
    if time <= 0.0 || time >= 1.0 {
        return time;
    }
    let growth = (10.0 * (time - 1.0)).exp2();
    match family {
        "sine" => 1.0 - (time * FRAC_PI_2).cos(),
        "quad" => time.powi(2),
        "cubic" => time.powi(3),
        "quart" => time.powi(4),
        "quint" => time.powi(5),
        "expo" => growth,
        "circ" => 1.0 - (1.0 - time * time).sqrt(),
        "back" => {
            let overshoot = 1.70158 * if halved { 1.525 } else { 1.0 };
            time * time * (time + overshoot * (time - 1.0))
        }
        "elastic" => growth * ((time - 1.0) * TAU / if halved { 0.45 } else { 0.3 }).cos(),
        _ => height_of_bouncing_ball(1.0 - time),
    }
}

/// A ball dropped from a height of 1, each of whose bounces is a quarter as high as the last.
fn height_of_bouncing_ball(time: f64) -> f64 {
    const ARCS: [(f64, f64); 4] = [(0.0, 1.0), (1.5, 0.5), (2.25, 0.25), (2.625, 0.125)];
    let time = time * 2.75;
    ARCS.iter().map(|(peak, half)| half * half - (time - peak).powi(2)).fold(0.0, f64::max)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_curve_ends_at_one() {
        assert_eq!(Easing::ALL.len(), 33);
        for &easing in Easing::ALL {
            assert_eq!(easing.apply(1.0), 1.0, "{easing:?}");
            assert_eq!(easing.apply(0.0), f64::from(easing == Easing::None), "{easing:?}");
        }
    }

    #[test]
    fn curves_pass_through_the_points_that_textual_gives() {
        let points = [
            (Easing::Round, 0.0, 1.0),
            (Easing::Linear, 0.3, 0.8),
            (Easing::InOutSine, 0.20611, 0.90451),
            (Easing::OutQuad, 0.51, 0.96),
            (Easing::InOutCubic, 0.108, 0.968),
            (Easing::InQuart, 0.0081, 0.4096),
            (Easing::OutQuint, 0.83193, 0.99968),
            (Easing::InOutExpo, 0.03125, 0.99219),
            (Easing::OutCirc, 0.71414, 0.9798),
            (Easing::InBack, -0.0802, 0.2942),
            (Easing::InOutBack, -0.07883, 1.09256),
            (Easing::OutElastic, 0.875, 1.00195),
            (Easing::InOutElastic, 0.02394, 1.00391),
            (Easing::InBounce, 0.06937, 0.6975),
            (Easing::InOutBounce, 0.045, 0.88625),
        ];
        for (easing, early, late) in points {
            assert!((easing.apply(0.3) - early).abs() < 1e-4, "{easing:?}");
            assert!((easing.apply(0.8) - late).abs() < 1e-4, "{easing:?}");
        }
    }
}
