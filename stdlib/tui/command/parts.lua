-- The widgets that the command palette is made of, and its stylesheet.

local ui = require("tui.widgets")

local parts = {}

parts.SearchIcon = ui.Static:extend("SearchIcon", {
  default_css = "SearchIcon { width: 2; margin: 1 0 0 1; color: black; }",
})

parts.CommandInput = ui.Input:extend("CommandInput", {
  default_css = [[
    CommandInput, CommandInput:focus {
      width: 1fr;
      padding: 0;
      border: blank;
      background: transparent;
      background-tint: 0%;
    }
  ]],
})

parts.CommandList = ui.OptionList:extend("CommandList", {
  can_focus = false,
  default_css = [[
    CommandList {
      height: auto;
      max-height: 70vh;
      padding: 0;
      border: none;
      border-top: blank;
      border-bottom: hkey black;
      background: transparent;
      visibility: hidden;

      &.--visible { visibility: visible; }
      &.--populating { border-bottom: none; }

      & > .option-list--option { padding: 0 2; color: $foreground; text-style: bold; }

      & > .option-list--option-highlighted {
        background: $block-cursor-blurred-background;
        color: $block-cursor-blurred-foreground;
        text-style: $block-cursor-blurred-text-style;
      }

      &:ansi > .option-list--option-highlighted {
        background: $block-cursor-background;
        color: $block-cursor-foreground;
        text-style: $block-cursor-text-style;
      }

      &:nocolor > .option-list--option-highlighted { text-style: reverse; }
    }
  ]],
})

parts.palette_css = [[
  CommandPalette {
    align-horizontal: center;
    background: $background 60%;
    color: $foreground;

    &:ansi { background: transparent; }
    &:inline { min-height: 20; }

    & > .command-palette--help-text { color: transparent; text-style: dim not bold; }
    & > .command-palette--highlight { text-style: bold underline; }
    &:nocolor > .command-palette--highlight { text-style: underline; }

    /* It lends its colour to the input and the list, and is not drawn itself. */
    & > Vertical {
      height: 100%;
      margin-top: 3;
      background: $surface;
      visibility: hidden;

      &:dark { background: $panel-darken-1; }
    }

    #--input {
      height: auto;
      border: hkey black 50%;
      visibility: visible;

      &.--list-visible { border-bottom: none; }
    }

    #--results { height: auto; overlay: screen; }

    LoadingIndicator { height: auto; border-bottom: hkey $border; }
  }
]]

return parts
