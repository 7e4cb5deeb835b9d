local Calculator = require("app")

describe("the calculator", function()
  local pilot

  local function shown()
    return pilot.app:query_one("#display").value
  end

  before_each(function()
    pilot = Calculator():run_test { size = { 80, 24 } }
  end)

  it("labels every key at any usual height", function()
    for height = 14, 26 do
      pilot:resize_terminal(80, height)
      assert.matches("AC.*÷.*7.*×.*4.*1.*←", pilot:text())
    end
  end)

  for keys, expected in pairs {
    ["2+3*4="] = "14",
    ["8/2/2-1-1="] = "0",
    [".1+.2="] = "0.3",
    [".1+.2-.3="] = "0",
    ["200+10%="] = "220",
    ["50%"] = "0.5",
    ["5+*2="] = "10",
    ["2*3==="] = "54",
    ["6*n7="] = "-42",
    ["1+1=7"] = "7",
    ["1+1=*5="] = "10",
    ["007.5.0"] = "7.50",
    ["1234567890123456"] = "123456789012",
    ["999999999999*999999999999="] = "9.99999999998E+23",
    ["12+3c4="] = "4",
  } do
    it(("shows %s for %s"):format(expected, keys), function()
      pilot:type(keys)
      assert.equal(expected, shown())
    end)
  end

  it("takes back digits, and then the operator", function()
    pilot:type("12+34")
    pilot:press("backspace", "backspace", "backspace", "asterisk", "2", "enter")
    assert.equal("24", shown())
  end)

  it("says why there is no result, and goes on", function()
    pilot:type("1/0=")
    assert.matches("Cannot divide by zero", pilot:text())
    pilot:type("3+4=")
    assert.equal("7", shown())
  end)

  it("works by mouse, and counts both clicks of a double click", function()
    pilot:double_click("#digit-1")
    for _, key in ipairs { "#multiply", "#digit-3", "#equals" } do
      pilot:click(key)
    end
    assert.equal("33", shown())
  end)

  it("brings a result back from the tape", function()
    pilot:type("6*7=c100-")
    pilot:click("#tape", { offset = { 10, 1 } })
    pilot:press("enter")
    assert.equal("58", shown())
  end)

  it("pastes a number and copies the result", function()
    pilot:paste(" 1.5e3\n")
    pilot:type("/2=y")
    assert.equal("750", pilot.app.clipboard)
  end)
end)
