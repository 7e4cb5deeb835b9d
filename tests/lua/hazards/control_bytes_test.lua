local places = require("places")

local DRIVING = "<a\0b\27[2Jc\a\8\127\u{9b}d>"

local function assert_harmless(screen)
  assert.truthy(utf8.len(screen))
  assert.falsy(screen:find("[\0-\9\11-\31\127]") or screen:find("\194[\128-\159]"))
end

local function check(show, marks_controls)
  local screen = show(DRIVING)
  assert_harmless(screen)
  assert.matches(marks_controls and "<a.*b.*%[2Jc.*d>" or "<ab%[2Jcd>", screen)
  assert.matches("<a +b>", show("<a\tb>"))
  assert.matches("<a\u{FFFD}b\u{FFFD}>", show("<a\255b\226\130>"))
  for _, text in ipairs { "a\rb", "a\nb", "a\r\nb\n", "\u{202E}\u{200B}\u{301}", "" } do
    assert_harmless(show(text))
  end
end

describe("control bytes on the screen:", function()
  places.each(places.shown, function(place)
    check(function(text)
      return places.show(place, text):text()
    end, place.marks_controls)
  end)
end)

describe("control bytes in print:", function()
  places.each(places.printed, function(place)
    check(function(text)
      return places.print(place(text))
    end)
  end)
end)
