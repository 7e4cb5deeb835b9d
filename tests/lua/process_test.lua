local process = require("tui").process
local task = require("tui.task")

describe("process", function()
  it("gives the status and both outputs", function()
    local result = process.run { "sh", "-c", "echo out; echo err >&2; exit 3" }
    assert.same({ status = 3, stdout = "out\n", stderr = "err\n" }, result)
  end)

  it("passes arguments whole", function()
    assert.equal("; rm x|$HOME|2|", process.run({ "printf", "%s|", "; rm x", "$HOME", 2 }).stdout)
  end)

  it("sets the folder, the environment and the input", function()
    local script = 'pwd; echo "$A ${HOME-unset}" >&2; cat'
    local env = { A = "1", HOME = false }
    local command = { "sh", "-c", script, cwd = "/", env = env, input = "in", merge_stderr = true }
    assert.equal("/\n1 unset\nin", process.run(command).stdout)
  end)

  it("takes more input than a pipe holds, read or not", function()
    local input = ("x"):rep(1 << 20)
    assert.equal(#input, #process.run({ "cat", input = input }).stdout)
    assert.equal(0, process.run({ "true", input = input }).status)
  end)

  it("streams lines while the program runs, and kills it", function()
    local child = process.spawn { "sh", "-c", "echo ready; exec sleep 600" }
    assert.equal("ready", child:lines()())
    child:kill()
    assert.equal(143, child:wait().status)
  end)

  it("fails for a missing program or folder, and at a time-out", function()
    assert.matches("^cannot run no%-such%-tool: ", select(2, process.run { "no-such-tool" }))
    assert.matches("^cannot run in /nowhere: ", select(2, process.run { "true", cwd = "/nowhere" }))
    local result, message = process.run { "sleep", "600", timeout = 0.01 }
    assert.same({ nil, "sleep timed out after 0.01s" }, { result, message })
  end)

  it("is cancelled with the task that started it", function()
    local child
    local worker = task.new(nil, function()
      child = process.spawn { "sleep", "600" }
      task.sleep(600)
    end)
    worker:step()
    worker:cancel()
    assert.equal("sleep was cancelled", select(2, child:wait()))
  end)

  it("raises for a wrong command", function()
    assert.matches("takes a list", select(2, pcall(process.run, "git log")))
    assert.matches("did you mean `cwd`", select(2, pcall(process.run, { "ls", cdw = "/" })))
    assert.matches("argument 2 is nil", select(2, pcall(process.run, { "rm", nil, "x" })))
  end)
end)
