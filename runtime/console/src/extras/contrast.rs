//! Whether text can be read on its background, by the rules of WCAG 2.

use tuirun_text::Color;
use tuirun_value::Method;

use super::ramp::rgb;

/// The least ratio for level AA, and for AAA in large text.
const READABLE: f64 = 4.5;

/// Black or white, whichever stands out more.
pub(super) fn readable_on(background: Color) -> Color {
    let is_light =
        background.contrast_ratio(Color::BLACK) > background.contrast_ratio(Color::WHITE);
    if is_light { Color::BLACK } else { Color::WHITE }
}

pub fn luminance_function() -> Method {
    Method::function(
        "relative_luminance(color: string|Color): number",
        "How light a colour is, from 0 for black to 1 for white.",
        |args| Ok(rgb(args, "color")?.luminance()),
    )
}

pub fn ratio_function() -> Method {
    Method::function(
        "contrast_ratio(foreground: string|Color, background: string|Color): number",
        "The contrast of two colours, from 1 to 21.",
        |args| Ok(rgb(args, "foreground")?.contrast_ratio(rgb(args, "background")?)),
    )
}

pub fn level_function() -> Method {
    Method::function(
        "contrast_level(foreground: string|Color, background: string|Color, *, large?: boolean): string?",
        "`AAA`, `AA`, or nil if the colours meet neither. `large` is for large text.",
        |args| {
            let ratio = rgb(args, "foreground")?.contrast_ratio(rgb(args, "background")?);
            let least =
                if args.get_or("large", false)? { [READABLE, 3.0] } else { [7.0, READABLE] };
            Ok(["AAA", "AA"].into_iter().zip(least).find(|it| ratio >= it.1).map(|it| it.0))
        },
    )
}

pub fn readable_function() -> Method {
    Method::function(
        "readable_color(background: string|Color, wanted?: string|Color, *, ratio?: number): Color",
        "Black or white; or `wanted`, moved towards that just until its contrast is `ratio`, 4.5.",
        |args| {
            let (background, ratio) = (rgb(args, "background")?, args.get_or("ratio", READABLE)?);
            let safest = readable_on(background);
            let wanted = if args.has("wanted") { rgb(args, "wanted")? } else { safest };
            let mut steps =
                (0..100u8).map(|percent| wanted.blend(safest, f32::from(percent) / 100.0));
            Ok(steps.find(|color| color.contrast_ratio(background) >= ratio).unwrap_or(safest))
        },
    )
}
