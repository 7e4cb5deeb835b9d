-- `tui.http`: requests that wait without stopping the screen.

local errors = require("tui.errors")
local native = require("tui.native.http")
local task = require("tui.task")

---@class tui.http.Options
---@field url string?
---@field method string? "GET" unless given.
---@field query table<string, string|number|boolean>? Added to the address, escaped.
---@field headers table<string, string|number>?
---@field body string?
---@field json any A value to send as the body, in JSON.
---@field timeout number? Seconds for the whole request; 30 unless given.
---@field ca_file string? A PEM file of the certificates to trust; `SSL_CERT_FILE` unless given.

---@class tui.http.Response
---@field status integer
---@field headers table<string, string> By their names in lower case.
---@field body string

---@class tui.http
local http = {}

local DEFAULT_TIMEOUT = 30

---@type table<string, type|"any">
local OPTIONS = {
  body = "string",
  ca_file = "string",
  headers = "table",
  json = "any",
  method = "string",
  query = "table",
  timeout = "number",
  url = "string",
}

---`text` as it may stand in one part of an address.
---@param text string|number|boolean
---@return string
function http.escape(text)
  return (
    tostring(text):gsub("[^%w._~-]", function(character)
      return ("%%%02X"):format(character:byte())
    end)
  )
end

---@param url string
---@param query table
---@return string
local function with_query(url, query)
  local fields = {}
  for name, value in pairs(query) do
    fields[#fields + 1] = http.escape(name) .. "=" .. http.escape(value)
  end
  table.sort(fields)
  local address = url:gsub("#.*", "")
  local joint = address:find("?", 1, true) and "&" or "?"
  return fields[1] and address .. joint .. table.concat(fields, "&") or address
end

---@param what string
---@param method string
---@param url string?
---@param given tui.http.Options?
---@param body string?
---@return tui.http.Response? response, string? message
local function send(what, method, url, given, body)
  local options = errors.typed_options(given, OPTIONS, what)
  errors.check_timeout(options.timeout, what)
  local address = url or options.url
  errors.expect(address, "string", what .. ": `url`")
  if not tostring(address):lower():find("^https?://") then
    return nil, ("%s: the address must start with http:// or https://"):format(address)
  end
  local headers = {}
  if options.json ~= nil then
    headers["content-type"], body = "application/json", require("tui.json").encode(options.json)
  end
  for name, value in pairs(options.headers or {}) do
    errors.expect(name, "string", what .. ": a header's name")
    headers[name:lower()] = tostring(value)
  end
  return task.await(native.request {
    method = (options.method or method):upper(),
    url = with_query(tostring(address), options.query or {}),
    headers = headers,
    body = body or options.body,
    timeout = options.timeout or DEFAULT_TIMEOUT,
    ca_file = options.ca_file or os.getenv("SSL_CERT_FILE"),
  })
end

---Makes a request, following redirects. A status such as 404 is a response, not a failure.
---@param options tui.http.Options
---@return tui.http.Response? response, string? message
function http.request(options)
  return send("http.request", "GET", nil, options)
end

---Fetches `url`.
---@param url string
---@param options tui.http.Options?
---@return tui.http.Response? response, string? message
function http.get(url, options)
  return send("http.get", "GET", url, options)
end

---Posts to `url`: `post(url, "text", options)`, or `post(url, { json = value })`.
---@param url string
---@param body string|tui.http.Options|nil
---@param options tui.http.Options?
---@return tui.http.Response? response, string? message
function http.post(url, body, options)
  if type(body) == "string" then
    return send("http.post", "POST", url, options, body)
  end
  return send("http.post", "POST", url, body or options)
end

return http
