local rich = require("tui").rich

local function lines_of(renderable, width)
  local console = rich.Console { width = width or 80, color_system = false }
  return (
    console
      :capture(function()
        console:print(renderable)
      end)
      :gsub(" +\n", "\n")
  )
end

describe("Progress", function()
  local time

  local function progress_of(...)
    time = 0
    local options = { ... }
    options.get_time = function()
      return time
    end
    return rich.Progress(options)
  end

  it("judges speed and the time left from the last 30 seconds", function()
    local progress = progress_of(rich.TransferSpeedColumn(), rich.TimeRemainingColumn())
    local id = progress:add_task("", { total = 100000 })
    assert.equal("? -:--:--\n", lines_of(progress))
    for _, step in ipairs { { 1, 50000 }, { 100, 1000 }, { 102, 3000 } } do
      time = step[1]
      progress:advance(id, step[2])
    end
    assert.equal("1.5 kB/s 0:00:31\n", lines_of(progress))
  end)

  it("stops a task's clock when it finishes, and starts it again on reset", function()
    local progress = progress_of(rich.TimeElapsedColumn())
    local id = progress:add_task("", { total = 2, start = false })
    assert.equal("-:--:--\n", lines_of(progress))
    progress:start_task(id)
    time = 3661
    progress:update(id, { completed = 2 })
    time = 9000
    assert.equal("1:01:01\n", lines_of(progress))
    assert.truthy(progress.finished)
    progress:reset(id)
    assert.equal("0:00:00\n", lines_of(progress))
    assert.falsy(progress.finished)
  end)

  it("fills in templates as Python's format does", function()
    for template, expected in pairs {
      ["{task.completed:,}"] = "1,234,567",
      ["{task.completed:_d}"] = "1_234_567",
      ["{task.fields[share]:.1%}"] = "25.0%",
      ["{task.fields[share]:+08.2f}"] = "+0000.25",
      ["{task.description:*^7}"] = "**né***",
      ["{task.description:>4.1}"] = "   n",
      ["{{{task.id}}}{task.fields[none]}"] = "{1}",
    } do
      local progress = progress_of(template)
      progress:add_task("né", { completed = 1234567, share = 0.25 })
      assert.equal(expected .. "\n", lines_of(progress))
    end
  end)

  it("takes functions and subclasses as columns, and shows bad markup as it is", function()
    local Id = rich.ProgressColumn:extend("Id", {
      render = function(_, task)
        return "#" .. task.id
      end,
    })
    local progress = progress_of(Id(), "{task.description}", function(task)
      return task.remaining
    end)
    progress:add_task("[/tmp]", { total = 5 })
    assert.equal("#1 [/tmp] 5\n", lines_of(progress))
  end)

  it("tracks an iterator, and learns its total at the end", function()
    local progress, seen = progress_of(rich.MofNCompleteColumn()), {}
    for key, value in progress:track(("a=1 b=2"):gmatch("(%w)=(%w)")) do
      seen[key] = value
    end
    for key, value in progress:track(pairs { c = "3" }) do
      seen[key] = value
    end
    assert.same({ a = "1", b = "2", c = "3" }, seen)
    assert.equal("2/2\n1/1\n", lines_of(progress))
  end)

  it("counts the bytes read from a file", function()
    local progress, file = progress_of(rich.DownloadColumn()), io.tmpfile()
    file:write("one\ntwo\n"):seek("set")
    local tracked <close> = progress:wrap_file(file)
    assert.equal("one", tracked:read())
    assert.equal("4/8 bytes\n", lines_of(progress))
  end)

  it("names what is wrong", function()
    for pattern, mistake in pairs {
      ["there is no task 9"] = function()
        rich.Progress():advance(9)
      end,
      ["`total` must be a number"] = function()
        rich.Progress():add_task("", { total = "ten" })
      end,
      ["did you mean `transient`"] = function()
        rich.Progress { transent = true }
      end,
      ["`console` must be a Console"] = function()
        rich.Live { console = rich.Text() }
      end,
      ["each column must be"] = function()
        rich.Progress { rich.BarColumn }
      end,
      ["did you mean `dots`"] = function()
        rich.Spinner("dost")
      end,
    } do
      assert.error_matches(mistake, pattern)
    end
  end)
end)

describe("Spinner", function()
  it("turns with the clock, and changes speed without a jump", function()
    local spinner = rich.Spinner("line", "wait")
    assert.equal("- wait\n", lines_of(spinner))
    require("tui").sleep(0.14)
    spinner:update { speed = 2 }
    assert.equal("\\ wait\n", lines_of(spinner))
    require("tui").sleep(0.07)
    assert.equal("| wait\n", lines_of(spinner))
  end)
end)

describe("Prompt", function()
  local function ask(kind, typed, options)
    options.console = rich.Console { color_system = false }
    options.stream = io.tmpfile()
    options.stream:write(typed):seek("set")
    local answer
    local shown = options.console:capture(function()
      answer = kind.ask("Q", options)
    end)
    return answer, shown
  end

  it("asks again until `validate` agrees", function()
    local answer, shown = ask(rich.IntPrompt, "3\n99999999999999999999\n4\n", {
      validate = function(number)
        return number % 2 == 0, "[odd]"
      end,
    })
    assert.equal(4, answer)
    assert.equal("Q: [odd]\nQ: Please enter a valid integer number\nQ: ", shown)
  end)

  it("folds the case of any letter", function()
    assert.equal(
      "Évora",
      (ask(rich.Prompt, "éVORA\n", { choices = { "Évora" }, case_sensitive = false }))
    )
  end)

  it("can be extended", function()
    local Shout = rich.Prompt:extend("Shout", {
      prompt_suffix = "! ",
      convert = function(_, answer)
        return answer:upper()
      end,
    })
    assert.same({ "HO", "Q! " }, { ask(Shout, "ho\n", {}) })
  end)
end)
