//! The curves that an animation can follow.

use crate::values::keywords;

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
