-- For wrk: asks for the paths in a file at random, and ends with one line of JSON.
-- With "statuses" after the file, it also counts the answers by their status.
local requests = {}
local threads = {}
statuses = {}

function setup(thread)
  threads[#threads + 1] = thread
end

function request()
  return requests[math.random(#requests)]
end

function init(args)
  wrk.headers["Accept-Encoding"] = "gzip"
  for path in io.lines(args[1]) do
    wrk.path = path
    requests[#requests + 1] = wrk.format()
  end
  if #requests == 1 then
    request = nil -- wrk then repeats wrk.path without calling Lua, and leaves more processor time to the server.
  end
  if args[2] == "statuses" then
    function response(status)
      local key = tostring(status)
      statuses[key] = (statuses[key] or 0) + 1
    end
  end
end

function done(summary, latency)
  local errors = summary.errors
  local counts = {}
  for status, count in pairs(threads[1]:get("statuses")) do
    counts[#counts + 1] = string.format('"%s": %d', status, count)
  end
  io.write(string.format('{"rate": %f, "median": %f, "p99": %f, "errors": %d, "broken": %d, "statuses": {%s}}\n',
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3,
    errors.status, errors.connect + errors.read + errors.write + errors.timeout, table.concat(counts, ", ")))
end
