-- For wrk: asks for the paths in a file at random, and ends with one line of JSON.
-- With "statuses" after the file, it also counts the answers by their status.
-- With "visitors", each request for the last path comes from a new address, and with "referrers" also from a new site.
local requests = {}
local threads = {}
statuses = {}

function setup(thread)
  threads[#threads + 1] = thread
end

function request()
  return requests[math.random(#requests)]
end

local function new_visitors(with_new_sites)
  if with_new_sites then
    wrk.headers["Referer"] = nil
  end
  local head = wrk.format():sub(1, -3)
  math.randomseed(os.time())
  return function()
    local address = string.format("%d.%d.%d.%d", math.random(126), math.random(255), math.random(255), math.random(255))
    local referrer = with_new_sites and "Referer: https://" .. address .. ".example/\r\n" or ""
    return head .. referrer .. "X-Forwarded-For: " .. address .. "\r\n\r\n"
  end
end

function init(args)
  -- These make a request count as a view in the statistics.
  wrk.headers["User-Agent"] = "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36"
  wrk.headers["Accept"] = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
  wrk.headers["Accept-Encoding"] = "gzip"
  wrk.headers["Accept-Language"] = "en-US,en;q=0.9"
  wrk.headers["Referer"] = "https://www.example.org/"
  wrk.headers["Sec-Fetch-Dest"] = "document"
  wrk.headers["Sec-Fetch-Mode"] = "navigate"
  wrk.headers["Sec-Fetch-Site"] = "cross-site"
  for path in io.lines(args[1]) do
    wrk.path = path
    requests[#requests + 1] = wrk.format()
  end
  if #requests == 1 then
    request = nil -- wrk then repeats wrk.path without calling Lua, and leaves more processor time to the server.
  end
  if args[2] == "visitors" or args[2] == "referrers" then
    request = new_visitors(args[2] == "referrers")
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
  io.write(string.format('{"rate": %f, "requests": %d, "median": %f, "p99": %f, "errors": %d, "broken": %d, "statuses": {%s}}\n',
    summary.requests / summary.duration * 1e6, summary.requests, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3,
    errors.status, errors.connect + errors.read + errors.write + errors.timeout, table.concat(counts, ", ")))
end
