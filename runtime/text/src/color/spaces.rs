//! Other ways to measure a colour: HSL, HSV, CIE Lab and WCAG luminance.

use super::Color;

/// The D65 white point.
const WHITE_POINT: [f64; 3] = [0.950_47, 1.0, 1.088_83];
const RGB_TO_XYZ: [[f64; 3]; 3] =
    [[0.4124, 0.3576, 0.1805], [0.2126, 0.7152, 0.0722], [0.0193, 0.1192, 0.9505]];
const XYZ_TO_RGB: [[f64; 3]; 3] =
    [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]];
/// Below this share of white, Lab's cube root gives way to a straight line.
const LAB_KNEE: f64 = 0.008_856;
const LAB_SLOPE: f64 = 7.787;
const LAB_OFFSET: f64 = 16.0 / 116.0;

fn transform(matrix: [[f64; 3]; 3], [a, b, c]: [f64; 3]) -> [f64; 3] {
    matrix.map(|[x, y, z]| x * a + y * b + z * c)
}

fn to_linear(channel: f64) -> f64 {
    if channel > 0.040_45 { ((channel + 0.055) / 1.055).powf(2.4) } else { channel / 12.92 }
}

fn from_linear(light: f64) -> f64 {
    if light > 0.003_130_8 { 1.055 * light.powf(1.0 / 2.4) - 0.055 } else { 12.92 * light }
}

impl Color {
    /// Red, green and blue, each from 0 to 1.
    pub fn normalized(self) -> [f64; 3] {
        [self.r, self.g, self.b].map(|channel| f64::from(channel) / 255.0)
    }

    /// From hue, saturation and lightness, each from 0 to 1.
    pub fn from_hsl(hue: f64, saturation: f64, lightness: f64) -> Self {
        let reach = saturation * lightness.min(1.0 - lightness);
        let [r, g, b] = [0.0, 8.0, 4.0].map(|start| {
            let turn = (start + hue * 12.0).rem_euclid(12.0);
            let level = lightness - reach * (turn - 3.0).min(9.0 - turn).clamp(-1.0, 1.0);
            (level * 255.0).round() as u8
        });
        Self::rgb(r, g, b)
    }

    /// From hue, saturation and value, each from 0 to 1.
    pub fn from_hsv(hue: f64, saturation: f64, value: f64) -> Self {
        let lightness = value * (1.0 - saturation / 2.0);
        let room = lightness.min(1.0 - lightness);
        Self::from_hsl(hue, if room > 0.0 { (value - lightness) / room } else { 0.0 }, lightness)
    }

    /// Its hue, and its lowest and highest channel.
    fn hue_and_range(self) -> (f64, f64, f64) {
        let [r, g, b] = self.normalized();
        let (low, high) = (r.min(g).min(b), r.max(g).max(b));
        let sixths = match high - low {
            0.0 => 0.0,
            range if high == r => (g - b) / range,
            range if high == g => 2.0 + (b - r) / range,
            range => 4.0 + (r - g) / range,
        };
        ((sixths / 6.0).rem_euclid(1.0), low, high)
    }

    /// Hue, saturation and lightness, each from 0 to 1.
    pub fn hsl(self) -> [f64; 3] {
        let (hue, low, high) = self.hue_and_range();
        let room = (high + low).min(2.0 - high - low);
        [hue, if high > low { (high - low) / room } else { 0.0 }, (high + low) / 2.0]
    }

    /// Hue, saturation and value, each from 0 to 1.
    pub fn hsv(self) -> [f64; 3] {
        let (hue, low, high) = self.hue_and_range();
        [hue, if high > low { (high - low) / high } else { 0.0 }, high]
    }

    /// CIE L*a*b*, with L from 0 to 100.
    pub fn lab(self) -> [f64; 3] {
        let [x, y, z] = transform(RGB_TO_XYZ, self.normalized().map(to_linear));
        let [x, y, z] = [x / WHITE_POINT[0], y, z / WHITE_POINT[2]].map(|share| {
            if share > LAB_KNEE { share.powf(1.0 / 3.0) } else { LAB_SLOPE * share + LAB_OFFSET }
        });
        [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
    }

    /// The nearest opaque colour to a point of CIE L*a*b*.
    pub fn from_lab([lightness, a, b]: [f64; 3]) -> Self {
        let y = (lightness + 16.0) / 116.0;
        let [x, y, z] = [a / 500.0 + y, y, y - b / 200.0].map(|root| match root.powi(3) {
            cube if cube > LAB_KNEE => cube,
            _ => (root - LAB_OFFSET) / LAB_SLOPE,
        });
        let linear = transform(XYZ_TO_RGB, [x * WHITE_POINT[0], y, z * WHITE_POINT[2]]);
        let [r, g, b] = linear.map(|light| (from_linear(light) * 255.0) as u8);
        Self::rgb(r, g, b)
    }

    /// The colour with its Lab lightness raised by `amount`, where 1 is from black to white.
    pub fn lighten(self, amount: f64) -> Self {
        let [lightness, a, b] = self.lab();
        Self::from_lab([lightness + amount * 100.0, a, b]).with_alpha(self.a)
    }

    /// The opposite of [`Color::lighten`].
    pub fn darken(self, amount: f64) -> Self {
        self.lighten(-amount)
    }

    /// The colour mixed with `tint` by the tint's alpha. Its own alpha stays.
    pub fn tint(self, tint: Self) -> Self {
        if self.is_ansi() || tint.is_ansi() {
            return self;
        }
        self.blend(tint, tint.a).with_alpha(self.a)
    }

    /// Its negative.
    pub fn inverse(self) -> Self {
        Self::rgba(!self.r, !self.g, !self.b, self.a)
    }

    /// The grey that looks as bright.
    pub fn monochrome(self) -> Self {
        let [_, grey, _] = transform(RGB_TO_XYZ, [self.r, self.g, self.b].map(f64::from));
        let grey = grey.round() as u8;
        Self::rgba(grey, grey, grey, self.a)
    }

    /// WCAG relative luminance, from 0 to 1.
    pub fn luminance(self) -> f64 {
        transform(RGB_TO_XYZ, self.normalized().map(to_linear))[1]
    }

    /// The WCAG contrast ratio with `other`, from 1 to 21.
    pub fn contrast_ratio(self, other: Self) -> f64 {
        let (a, b) = (self.luminance() + 0.05, other.luminance() + 0.05);
        a.max(b) / a.min(b)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BLUE: Color = Color::rgb(1, 120, 212);

    #[test]
    fn shades_are_steps_of_lab_lightness() {
        assert_eq!(BLUE.lighten(0.15), Color::rgb(83, 158, 255));
        assert_eq!(BLUE.darken(0.15), Color::rgb(0, 83, 170));
        assert_eq!(BLUE.darken(0.3), Color::rgb(0, 50, 130));
        assert_eq!(BLUE.monochrome(), Color::rgb(101, 101, 101));
    }

    #[test]
    fn hsl_and_hsv_lead_back_to_the_colour() {
        for color in [BLUE, Color::BLACK, Color::WHITE, Color::rgb(200, 30, 90)] {
            let ([h, s, l], [hue, saturation, value]) = (color.hsl(), color.hsv());
            assert_eq!(Color::from_hsl(h, s, l), color);
            assert_eq!(Color::from_hsv(hue, saturation, value), color);
        }
    }

    #[test]
    fn black_on_white_has_the_highest_contrast() {
        assert!((Color::BLACK.contrast_ratio(Color::WHITE) - 21.0).abs() < 1e-9);
    }
}
