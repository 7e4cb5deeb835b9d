//! The built-in themes. Each palette is the work of the project named above it.

use tuirun_text::Color;

use super::Theme;

pub(super) struct Builtin {
    pub name: &'static str,
    dark: bool,
    /// Primary, secondary, accent, warning, error and success.
    hues: &'static str,
    /// Foreground, background, surface, panel and boost; `-` or the end leaves one out.
    grounds: &'static str,
    variables: &'static [(&'static str, &'static str)],
}

impl Builtin {
    pub fn to_theme(&self) -> Theme {
        let mut colors = self.hues.split(' ').chain(self.grounds.split(' ')).map(Color::from_css);
        let mut next = || colors.next().flatten();
        let mut theme = Theme::new(self.name, next().unwrap_or_default());
        [theme.secondary, theme.accent, theme.warning, theme.error, theme.success] =
            std::array::from_fn(|_| next());
        [theme.foreground, theme.background, theme.surface, theme.panel, theme.boost] =
            std::array::from_fn(|_| next());
        theme.dark = self.dark;
        theme.ansi = theme.primary.is_ansi();
        self.variables.iter().for_each(|&(name, value)| theme.variables.set(name, value));
        theme
    }
}

/// The first is the default.
pub(super) static THEMES: [Builtin; 21] = [
    // Textual, by Textualize
    Builtin {
        name: "textual-dark",
        dark: true,
        hues: "#0178d4 #004578 #ffa62b #ffa62b #ba3c5b #4ebf71",
        grounds: "#e0e0e0",
        variables: &[],
    },
    Builtin {
        name: "textual-light",
        dark: false,
        hues: "#004578 #0178d4 #ffa62b #ffa62b #ba3c5b #4ebf71",
        grounds: "- #e0e0e0 #d8d8d8 #d0d0d0",
        variables: &[("footer-key-foreground", "#0178D4")],
    },
    // Nord, by Sven Greb
    Builtin {
        name: "nord",
        dark: true,
        hues: "#88c0d0 #81a1c1 #b48ead #ebcb8b #bf616a #a3be8c",
        grounds: "#d8dee9 #2e3440 #3b4252 #434c5e",
        variables: &[
            ("block-cursor-background", "#88C0D0"),
            ("block-cursor-foreground", "#2E3440"),
            ("block-cursor-text-style", "none"),
            ("footer-key-foreground", "#88C0D0"),
            ("input-selection-background", "#81a1c1 35%"),
            ("button-color-foreground", "#2E3440"),
            ("button-focus-text-style", "reverse"),
        ],
    },
    // Gruvbox, by Pavel Pertsev
    Builtin {
        name: "gruvbox",
        dark: true,
        hues: "#85a598 #a89a85 #fabd2f #fe8019 #fb4934 #b8bb26",
        grounds: "#fbf1c7 #282828 #3c3836 #504945",
        variables: &[
            ("block-cursor-foreground", "#fbf1c7"),
            ("input-selection-background", "#689d6a40"),
            ("button-color-foreground", "#282828"),
        ],
    },
    // Catppuccin
    Builtin {
        name: "catppuccin-mocha",
        dark: true,
        hues: "#f5c2e7 #cba6f7 #fab387 #fae3b0 #f28fad #abe9b3",
        grounds: "#cdd6f4 #181825 #313244 #45475a",
        variables: &[
            ("input-cursor-foreground", "#11111b"),
            ("input-cursor-background", "#f5e0dc"),
            ("input-selection-background", "#9399b2 30%"),
            ("border", "#b4befe"),
            ("border-blurred", "#585b70"),
            ("footer-background", "#45475a"),
            ("block-cursor-foreground", "#1e1e2e"),
            ("block-cursor-text-style", "none"),
            ("button-color-foreground", "#181825"),
        ],
    },
    // Dracula, by Zeno Rocha
    Builtin {
        name: "dracula",
        dark: true,
        hues: "#bd93f9 #6272a4 #ff79c6 #ffb86c #ff5555 #50fa7b",
        grounds: "#f8f8f2 #282a36 #2b2e3b #313442",
        variables: &[("button-color-foreground", "#282A36")],
    },
    // Tokyo Night, by enkia
    Builtin {
        name: "tokyo-night",
        dark: true,
        hues: "#bb9af7 #7aa2f7 #ff9e64 #e0af68 #f7768e #9ece6a",
        grounds: "#a9b1d6 #1a1b26 #24283b #414868",
        variables: &[("button-color-foreground", "#24283B")],
    },
    // Monokai, by Wimer Hazenberg
    Builtin {
        name: "monokai",
        dark: true,
        hues: "#ae81ff #f92672 #66d9ef #fd971f #f92672 #a6e22e",
        grounds: "#d6d6d6 #272822 #2e2e2e #3e3d32",
        variables: &[
            ("foreground-muted", "#797979"),
            ("input-selection-background", "#575b6190"),
            ("button-color-foreground", "#272822"),
        ],
    },
    // Flexoki, by Steph Ango
    Builtin {
        name: "flexoki",
        dark: true,
        hues: "#205ea6 #24837b #9b76c8 #ad8301 #af3029 #66800b",
        grounds: "#fffcf0 #100f0f #1c1b1a #282726",
        variables: &[
            ("input-cursor-foreground", "#5E409D"),
            ("input-cursor-background", "#FFFCF0"),
            ("input-selection-background", "#6F6E69 35%"),
            ("button-color-foreground", "#FFFCF0"),
        ],
    },
    // Catppuccin
    Builtin {
        name: "catppuccin-latte",
        dark: false,
        hues: "#8839ef #dc8a78 #fe640b #df8e1d #d20f39 #40a02b",
        grounds: "#4c4f69 #eff1f5 #e6e9ef #ccd0da",
        variables: &[("button-color-foreground", "#EFF1F5")],
    },
    Builtin {
        name: "catppuccin-frappe",
        dark: true,
        hues: "#ca9ee6 #ef9f76 #f4b8e4 #e5c890 #e78284 #a6d189",
        grounds: "#c6d0f5 #303446 #414559 #51576d",
        variables: &[
            ("input-cursor-foreground", "#232634"),
            ("input-cursor-background", "#F2D5CF"),
            ("input-selection-background", "#949CBB 30%"),
            ("border", "#BABBF1"),
            ("border-blurred", "#838BA7"),
            ("footer-background", "#51576D"),
            ("block-cursor-foreground", "#292C3C"),
            ("block-cursor-text-style", "none"),
            ("button-color-foreground", "#303446"),
        ],
    },
    Builtin {
        name: "catppuccin-macchiato",
        dark: true,
        hues: "#c6a0f6 #f5a97f #f5bde6 #eed49f #ed8796 #a6da95",
        grounds: "#cad3f5 #24273a #363a4f #494d64",
        variables: &[
            ("input-cursor-foreground", "#181926"),
            ("input-cursor-background", "#F4DBD6"),
            ("input-selection-background", "#838BA7 30%"),
            ("border", "#B7BDF8"),
            ("border-blurred", "#737994"),
            ("footer-background", "#494D64"),
            ("block-cursor-foreground", "#1E2030"),
            ("block-cursor-text-style", "none"),
            ("button-color-foreground", "#24273A"),
        ],
    },
    // Solarized, by Ethan Schoonover
    Builtin {
        name: "solarized-light",
        dark: false,
        hues: "#268bd2 #2aa198 #6c71c4 #cb4b16 #dc322f #859900",
        grounds: "#586e75 #fdf6e3 #eee8d5 #eee8d5",
        variables: &[
            ("button-color-foreground", "#fdf6e3"),
            ("footer-background", "#268bd2"),
            ("footer-key-foreground", "#fdf6e3"),
            ("footer-description-foreground", "#fdf6e3"),
        ],
    },
    Builtin {
        name: "solarized-dark",
        dark: true,
        hues: "#268bd2 #2aa198 #6c71c4 #cb4b16 #dc322f #859900",
        grounds: "#839496 #002b36 #073642 #073642",
        variables: &[
            ("button-color-foreground", "#fdf6e3"),
            ("footer-background", "#268bd2"),
            ("footer-key-foreground", "#fdf6e3"),
            ("footer-description-foreground", "#fdf6e3"),
            ("input-selection-background", "#073642"),
        ],
    },
    // Rosé Pine
    Builtin {
        name: "rose-pine",
        dark: true,
        hues: "#c4a7e7 #31748f #ebbcba #f6c177 #eb6f92 #9ccfd8",
        grounds: "#e0def4 #191724 #1f1d2e #26233a",
        variables: &[
            ("input-cursor-background", "#f4ede8"),
            ("input-selection-background", "#403d52"),
            ("border", "#524f67"),
            ("border-blurred", "#6e6a86"),
            ("footer-background", "#26233a"),
            ("block-cursor-foreground", "#191724"),
            ("block-cursor-text-style", "none"),
            ("block-cursor-background", "#c4a7e7"),
        ],
    },
    Builtin {
        name: "rose-pine-moon",
        dark: true,
        hues: "#c4a7e7 #3e8fb0 #ea9a97 #f6c177 #eb6f92 #9ccfd8",
        grounds: "#e0def4 #232136 #2a273f #393552",
        variables: &[
            ("input-cursor-background", "#f4ede8"),
            ("input-selection-background", "#44415a"),
            ("border", "#56526e"),
            ("border-blurred", "#6e6a86"),
            ("footer-background", "#393552"),
            ("block-cursor-foreground", "#232136"),
            ("block-cursor-text-style", "none"),
            ("block-cursor-background", "#c4a7e7"),
        ],
    },
    Builtin {
        name: "rose-pine-dawn",
        dark: false,
        hues: "#907aa9 #286983 #d7827e #ea9d34 #b4637a #56949f",
        grounds: "#575279 #faf4ed #fffaf3 #f2e9e1",
        variables: &[
            ("input-cursor-background", "#575279"),
            ("input-selection-background", "#dfdad9"),
            ("border", "#cecacd"),
            ("border-blurred", "#9893a5"),
            ("footer-background", "#f2e9e1"),
            ("block-cursor-foreground", "#faf4ed"),
            ("block-cursor-text-style", "none"),
            ("block-cursor-background", "#575279"),
        ],
    },
    // One Dark and One Light, from the Atom editor
    Builtin {
        name: "atom-one-dark",
        dark: true,
        hues: "#61afef #c678dd #a378c2 #deb25b #f06262 #62f062",
        grounds: "#abb2bf #282c34 #3b414d #4f5666",
        variables: &[],
    },
    Builtin {
        name: "atom-one-light",
        dark: false,
        hues: "#4078f2 #a626a4 #bf9232 #d8d938 #f23f3f #6cf23f",
        grounds: "#383a42 #fafafa #e0e0e0 #cccccc",
        variables: &[],
    },
    // The terminal's own palette, arranged as Textual arranges it
    Builtin {
        name: "ansi-dark",
        dark: true,
        hues: "ansi_blue ansi_cyan ansi_green ansi_yellow ansi_red ansi_green",
        grounds: "ansi_default ansi_default ansi_default ansi_default ansi_default",
        variables: &[
            ("ansi-background", "ansi_black"),
            ("ansi-foreground", "ansi_white"),
            ("border-blurred", "ansi_black"),
            ("block-cursor-foreground", "ansi_black"),
            ("block-cursor-background", "ansi_white"),
            ("input-cursor-background", "ansi_black"),
            ("input-cursor-foreground", "ansi_bright_white"),
            ("input-cursor-text-style", "none"),
            ("input-selection-background", "ansi_bright_blue"),
            ("input-selection-foreground", "ansi_black"),
            ("screen-selection-background", "ansi_bright_blue"),
            ("screen-selection-foreground", "ansi_black"),
        ],
    },
    Builtin {
        name: "ansi-light",
        dark: false,
        hues: "ansi_blue ansi_cyan ansi_magenta ansi_bright_red ansi_red ansi_green",
        grounds: "ansi_default ansi_default ansi_default ansi_default ansi_default",
        variables: &[
            ("border", "ansi_blue"),
            ("border-blurred", "ansi_white"),
            ("block-cursor-foreground", "ansi_bright_white"),
            ("block-cursor-background", "ansi_blue"),
            ("ansi-background", "ansi_white"),
            ("ansi-foreground", "ansi_black"),
            ("input-cursor-background", "ansi_bright_white"),
            ("input-cursor-foreground", "ansi_black"),
            ("input-cursor-text-style", "reverse"),
            ("input-selection-background", "ansi_cyan"),
            ("input-selection-foreground", "ansi_white"),
            ("scrollbar", "ansi_bright_blue"),
            ("scrollbar-hover", "ansi_blue"),
            ("scrollbar-active", "ansi_blue"),
            ("scrollbar-background", "ansi_white"),
            ("scrollbar-corner-color", "ansi_default"),
            ("scrollbar-background-hover", "ansi_white"),
            ("scrollbar-background-active", "ansi_white"),
            ("block-hover-background", "ansi_white"),
            ("screen-selection-background", "ansi_cyan"),
            ("screen-selection-foreground", "ansi_bright_white"),
        ],
    },
];
