-- What the system says of its processes: from /proc on Linux, and from `ps` elsewhere.

local tui = require("tui")

---@class top.Process
---@field pid integer
---@field name string
---@field state string
---@field cpu number Percent of one core.
---@field memory integer Resident bytes.

---@class top.Sample
---@field cpu number Percent of all cores.
---@field memory number Percent in use.
---@field processes top.Process[]

local STATES = {
  D = "waiting",
  I = "idle",
  R = "running",
  S = "sleeping",
  T = "stopped",
  U = "waiting",
  Z = "zombie",
}

local system = {}

---@param name string A setting of `getconf`.
---@param usual integer
---@return integer
local function configured(name, usual)
  local result = tui.process.run { "getconf", name }
  return result and math.tointeger(tonumber(result.stdout)) or usual
end

---Files in /proc are in memory, so there is nothing to wait for. A process may have just ended.
---@param path string
---@return string
local function read(path)
  local file <close> = io.open(path)
  return file and file:read("a") or ""
end

---@param text string
---@return integer[]
local function numbers(text)
  local found = {}
  for digits in text:gmatch("%S+") do
    found[#found + 1] = tonumber(digits) or 0
  end
  return found
end

---The clock ticks that all cores have spent, those of them that were idle, and how many cores.
---@param root string
---@return integer total, integer idle, integer cores
local function core_ticks(root)
  local stat = read(root .. "/stat")
  local ticks, total = numbers(stat:match("^cpu ([^\n]*)") or ""), 0
  -- Guests' ticks, which come after the eighth figure, are already among the first two.
  for index = 1, 8 do
    total = total + (ticks[index] or 0)
  end
  return total, (ticks[4] or 0) + (ticks[5] or 0), select(2, stat:gsub("\ncpu%d", ""))
end

---@param root string
---@return number percent
local function memory_in_use(root)
  local figures = read(root .. "/meminfo")
  local total, free = figures:match("MemTotal:%s*(%d+).*MemAvailable:%s*(%d+)")
  return total and 100 * (1 - free / total) or 0
end

---Each sample's CPU figures are for the time since the one before, or at first since boot.
---@param root string The folder that stands for /proc.
---@param page_size integer
---@return fun(): top.Sample?, string?
function system.from_proc(root, page_size)
  local last_total, last_idle, last_used = 0, 0, {}
  return function()
    local entries, fault = tui.fs.list(root)
    if not entries then
      return nil, fault
    end
    local total, idle, cores = core_ticks(root)
    local elapsed, used, processes = math.max(total - last_total, 1), {}, {}
    for _, entry in ipairs(entries) do
      local stat = entry.name:match("^%d+$") and read(entry.path .. "/stat") or ""
      local pid, name, state, rest = stat:match("^(%d+) %((.*)%) (%a) (.*)")
      if rest then
        local fields = numbers(rest)
        local user_ticks, system_ticks, pages = fields[11], fields[12], fields[21]
        used[pid] = user_ticks + system_ticks
        processes[#processes + 1] = {
          pid = tonumber(pid),
          name = name,
          state = STATES[state] or state,
          cpu = 100 * cores * math.max(used[pid] - (last_used[pid] or 0), 0) / elapsed,
          memory = pages * page_size,
        }
      end
    end
    local busy = (total - last_total) - (idle - last_idle)
    last_total, last_idle, last_used = total, idle, used
    return { cpu = 100 * busy / elapsed, memory = memory_in_use(root), processes = processes }
  end
end

local PS = { "ps", "-A", "-o", "pid=,pcpu=,pmem=,rss=,state=,comm=", env = { LC_ALL = "C" } }

---@param listing string What the command `PS` prints.
---@param cores integer
---@return top.Sample
function system.read_ps(listing, cores)
  ---@type top.Sample
  local sample = { cpu = 0, memory = 0, processes = {} }
  local line = "(%d+) +([%d.]+) +([%d.]+) +(%d+) +(%S)%S* +([^\n]+)"
  for pid, cpu, share, kilobytes, state, command in listing:gmatch(line) do
    sample.cpu, sample.memory = sample.cpu + cpu / cores, sample.memory + share
    table.insert(sample.processes, {
      pid = tonumber(pid),
      name = command:match("^/.*/(.+)") or command,
      state = STATES[state] or state,
      cpu = tonumber(cpu),
      memory = kilobytes * 1024,
    })
  end
  return sample
end

---A function that samples this system.
---@return fun(): top.Sample?, string?
function system.sampler()
  if tui.fs.exists("/proc/stat") then
    return system.from_proc("/proc", configured("PAGESIZE", 4096))
  end
  local cores = configured("_NPROCESSORS_ONLN", 1)
  return function()
    local result, fault = tui.process.run(PS)
    return result and system.read_ps(result.stdout, cores), fault
  end
end

return system
