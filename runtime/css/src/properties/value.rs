//! Prints values as TCSS, and finds the values between two others.

use tuirun_text::{Color, ColorKind, Spacing};

use super::read::TEXT_STYLES;
use crate::Name;
use crate::values::{
    Edge, Hatch, Keyline, Keyword, Scalar, ScalarOffset, TextStyle, Transition, Unit,
};

/// What every type in the property table can do.
pub(super) trait PropertyValue: Sized {
    /// The value as a stylesheet writes it; empty if it stands for "not set".
    fn to_css(&self) -> String;

    /// The value `progress` of the way to `target`, if there are values in between.
    fn mix(&self, _target: &Self, _progress: f64) -> Option<Self> {
        None
    }
}

fn lerp(from: f64, to: f64, progress: f64) -> f64 {
    from + (to - from) * progress
}

fn joined<T: PropertyValue>(values: &[T], separator: &str) -> String {
    values.iter().map(T::to_css).collect::<Vec<_>>().join(separator)
}

impl<K: Keyword> PropertyValue for K {
    fn to_css(&self) -> String {
        self.name().to_owned()
    }
}

impl<T: PropertyValue> PropertyValue for Option<T> {
    fn to_css(&self) -> String {
        self.as_ref().map(T::to_css).unwrap_or_default()
    }

    fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
        self.as_ref()?.mix(target.as_ref()?, progress).map(Some)
    }
}

impl PropertyValue for i32 {
    fn to_css(&self) -> String {
        self.to_string()
    }

    fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
        Some(lerp(f64::from(*self), f64::from(*target), progress).max(0.0) as Self)
    }
}

impl PropertyValue for f32 {
    fn to_css(&self) -> String {
        self.to_string()
    }

    fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
        Some(lerp(f64::from(*self), f64::from(*target), progress).max(0.0) as Self)
    }
}

impl PropertyValue for Scalar {
    fn to_css(&self) -> String {
        let unit = match self.unit {
            Unit::Auto => return "auto".to_owned(),
            Unit::Cells => "",
            Unit::Fraction => "fr",
            Unit::Percent => "%",
            Unit::Width => "w",
            Unit::Height => "h",
            Unit::ViewWidth => "vw",
            Unit::ViewHeight => "vh",
        };
        format!("{}{unit}", self.value)
    }

    fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
        // Zero is zero in any unit.
        let unit = if target.value == 0.0 { self.unit } else { target.unit };
        let comparable = (self.unit == unit || self.value == 0.0) && unit != Unit::Auto;
        comparable.then(|| Self::new(lerp(self.value, target.value, progress), unit))
    }
}

impl PropertyValue for ScalarOffset {
    fn to_css(&self) -> String {
        joined(&[self.x, self.y], " ")
    }

    fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
        Some(Self { x: self.x.mix(&target.x, progress)?, y: self.y.mix(&target.y, progress)? })
    }
}

impl PropertyValue for Spacing {
    fn to_css(&self) -> String {
        let sides = [self.top, self.right, self.bottom, self.left];
        let needed = match (sides[..2] == sides[2..], self.top == self.right) {
            (true, true) => 1,
            (true, false) => 2,
            (false, _) => 4,
        };
        joined(&sides[..needed], " ")
    }

    fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
        let side = |of: fn(&Self) -> i32| lerp(of(self).into(), of(target).into(), progress) as i32;
        Some(Self::new(side(|s| s.top), side(|s| s.right), side(|s| s.bottom), side(|s| s.left)))
    }
}

impl PropertyValue for Color {
    fn to_css(&self) -> String {
        let opaque = if self.kind == ColorKind::Auto {
            "auto".to_owned()
        } else {
            self.with_alpha(1.0).hex()
        };
        if self.a >= 1.0 || self.is_ansi() {
            return opaque;
        }
        format!("{opaque} {}%", (f64::from(self.a) * 1e5).round() / 1e3)
    }

    fn mix(&self, target: &Self, progress: f64) -> Option<Self> {
        let progress = progress.clamp(0.0, 1.0) as f32;
        match (self.kind, target.kind) {
            (ColorKind::Auto, ColorKind::Auto) => {
                Some(self.with_alpha(self.a.mix(&target.a, progress.into())?))
            }
            (ColorKind::Rgb | ColorKind::Auto, ColorKind::Rgb) => {
                Some(self.blend(*target, progress))
            }
            _ => None,
        }
    }
}

impl PropertyValue for TextStyle {
    fn to_css(&self) -> String {
        let mut left = *self;
        let mut words = Vec::new();
        for (word, attribute) in TEXT_STYLES {
            if left.on.contains(attribute) {
                words.push(word);
            } else if left.off.contains(attribute) {
                words.extend(["not", word]);
            }
            left = Self { on: left.on - attribute, off: left.off - attribute };
        }
        if words.is_empty() { "none".to_owned() } else { words.join(" ") }
    }
}

impl PropertyValue for Edge {
    fn to_css(&self) -> String {
        if *self == Self::NONE {
            self.kind.to_css()
        } else {
            format!("{} {}", self.kind.name(), self.color.to_css())
        }
    }
}

impl PropertyValue for Keyline {
    fn to_css(&self) -> String {
        format!("{} {}", self.kind.name(), self.color.to_css())
    }
}

impl PropertyValue for Hatch {
    fn to_css(&self) -> String {
        let quote = if self.character == '"' { '\'' } else { '"' };
        format!("{quote}{}{quote} {}", self.character, self.color.to_css())
    }
}

impl PropertyValue for Name {
    fn to_css(&self) -> String {
        self.to_string()
    }
}

impl PropertyValue for Transition {
    fn to_css(&self) -> String {
        let Self { property, duration, easing, delay } = self;
        format!("{} {duration}s {} {delay}s", property.name(), easing.name())
    }
}

impl PropertyValue for Vec<Name> {
    fn to_css(&self) -> String {
        joined(self, " ")
    }
}

impl PropertyValue for Vec<Scalar> {
    fn to_css(&self) -> String {
        joined(self, " ")
    }
}

impl PropertyValue for Vec<Transition> {
    fn to_css(&self) -> String {
        joined(self, ", ")
    }
}
