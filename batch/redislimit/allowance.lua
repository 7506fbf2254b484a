-- One allowance. Times are milliseconds on Redis's own clock. Earlier releases
-- read and write the first six keys too, so what those hold must not change.
local sent = KEYS[1]  -- "id:items" by the time of sending
local line = KEYS[2]  -- "id:items" of waiting requests, by the time they began
local seen = KEYS[3]  -- the same, by the time they last asked
local turn = KEYS[4]  -- "owner:id" by the end of its lease
local told = KEYS[5]  -- exists until a Retry-After has passed
local quota = KEYS[6] -- what the vendor says is left, until its reset
local ended = KEYS[7] -- the ids of claims that have just ended, by when they did

-- The types call and news in store.go describe these two.
local action, id, call = ARGV[1], ARGV[2], cjson.decode(ARGV[3])
local news = {}

local lease, window = call.lease, call.window
local now, refusal

-- run is redis.call with an error that names the command, as Redis's does not.
local function run(command, ...)
  local reply = redis.pcall(command, ...)
  if type(reply) == 'table' and reply.err then
    refusal = reply.err .. ' (the command was ' .. command .. ')'
    error(refusal)
  end
  return reply
end

local function keep(key, score, member, life)
  run('ZADD', key, score, member)
  if run('PTTL', key) < life then
    run('PEXPIRE', key, life)
  end
end

local function itemsOf(member)
  return tonumber(string.match(member, ':(%d+)$'))
end

local function startsWith(text, start)
  return string.sub(text, 1, #start) == start
end

local function leaveLine(member)
  run('ZREM', line, member)
  run('ZREM', seen, member)
end

-- count adds a request unless it is there, and returns the time it counts from.
local function count(member, age)
  local at = tonumber(run('ZSCORE', sent, member))
  if not at then
    at = now - age
    keep(sent, at, member, window + lease)
  end
  return at
end

local function holdTurn(owner, claim)
  local holder = owner .. ':' .. claim
  keep(turn, now + lease, holder, lease)
  news.turnMark = {member = holder, expires = now + lease}
end

-- keysAreLost looks for what earlier calls of this process left here.
local function keysAreLost()
  local mark = call.sentMark
  if mark and now < mark.expires and not run('ZSCORE', sent, mark.member) then
    return true
  end
  mark = call.turnMark
  if mark and now < mark.expires and not run('ZSCORE', turn, mark.member) then
    return not run('ZSCORE', ended, string.match(mark.member, '[^:]+$'))
  end
  return false
end

-- inspect reads the eviction policy. It is only for a warning, so INFO may be denied.
local function inspect()
  local memory = redis.pcall('INFO', 'memory')
  if type(memory) ~= 'string' then
    return
  end
  local policy = string.match(memory, 'maxmemory_policy:(%S+)')
  if policy ~= 'noeviction' and string.match(memory, '\nmaxmemory:(%d+)') ~= '0' then
    news.evictionPolicy = policy
  end
end

-- A report may come twice, or after a later one of the same claim.
local function takeReport(report)
  local hasEnded = run('ZSCORE', ended, report.id)
  local member = report.id .. ':' .. report.items
  if not report.ended then
    if hasEnded then
      return
    end
    count(member, report.age)
    if report.serial then
      holdTurn(report.owner, report.id)
    end
    return
  end

  if not hasEnded then
    local asked = report.id .. ':' .. report.asked
    leaveLine(asked)
    run('ZREM', sent, asked)
    run('ZREM', turn, report.owner .. ':' .. report.id)
    keep(ended, now, report.id, lease)
  end
  -- The request counts from when it really left, and for what it really held.
  if report.items > 0 and report.age < window then
    local expires = count(member, report.age) + window
    if not news.sentMark or news.sentMark.expires < expires then
      news.sentMark = {member = member, expires = expires}
    end
  end
end

local function lifeOf(hold)
  return hold and math.min(hold.ends - now, hold.left) or 0
end

-- putBackHolds changes nothing unless Redis has lost what it told this process.
local function putBackHolds()
  local life = lifeOf(call.heardRetryAfter)
  if life > 0 and life > run('PTTL', told) then
    run('SET', told, 1, 'PX', life)
  end
  life = lifeOf(call.heardQuota)
  if life > 0 then
    run('SET', quota, call.heardQuota.remaining, 'PX', life, 'NX')
  end
end

local function takeReports()
  for _, report in ipairs(call.reports or {}) do
    takeReport(report)
  end
  for _, other in ipairs(call.restore or {}) do
    count(other.id .. ':' .. other.items, other.age)
  end
  putBackHolds()
  if call.retryAfter > math.max(run('PTTL', told), 0) then
    run('SET', told, 1, 'PX', call.retryAfter)
  end
  -- Replies can cross, so within one period only a lower count is news.
  if call.reset > 0 then
    local left = tonumber(run('GET', quota))
    if not left or call.remaining < left or call.reset > run('PTTL', quota) + 1000 then
      run('SET', quota, call.remaining, 'PX', call.reset)
    end
  end
end

-- tellOfOthers lists what other processes have sent, for when Redis is gone.
local function tellOfOthers(recent)
  news.listsOthers = true
  for i = 1, #recent, 2 do
    if not startsWith(recent[i], call.process) then
      local other, items = string.match(recent[i], '^(.*):(%d+)$')
      news.others = news.others or {}
      table.insert(news.others, {id = other, items = tonumber(items), age = now - recent[i + 1]})
    end
  end
end

local function quotaLacks(n, left)
  return left and left < (call.take.countsItems and n or 1)
end

-- waitFor returns how long it is until the allowance has room for so many items.
local function waitFor(n, recent, left)
  local wait = 0
  if quotaLacks(n, left) then
    wait = run('PTTL', quota)
  end
  for _, rate in ipairs(call.take.rates or {}) do
    local used = rate.items and n or 1
    for i = 1, #recent, 2 do
      used = used + (rate.items and itemsOf(recent[i]) or 1)
      if used > rate.count then
        wait = math.max(wait, recent[i + 1] + rate.window - now)
        break
      end
    end
  end
  return wait
end

-- The first in line goes first. Another may use what that one cannot, until it
-- has waited for a whole period. One that has stopped asking is passed over.
local function anotherIsFirst(member, recent, left)
  local waiting = run('ZRANGE', line, 0, -1, 'WITHSCORES')
  for i = 1, #waiting, 2 do
    local other = waiting[i]
    if other == member then
      break
    end
    local alive = now - (run('ZSCORE', seen, other) or 0) < lease / 10
    if alive and (waitFor(itemsOf(other), recent, left) <= 0 or now - waiting[i + 1] > window) then
      return true
    end
  end
  return false
end

-- A turn that was put back can have two holders. Each may go on, or a request
-- from a hook of the one would wait for that of the other.
local function isBehindAnother(member, recent, left)
  local holders = run('ZRANGE', turn, 0, -1)
  for _, holder in ipairs(holders) do
    if startsWith(holder, call.take.owner .. ':') then
      return false
    end
  end
  if #holders > 0 then
    return true
  end
  return (call.take.serial or window > 0) and anotherIsFirst(member, recent, left)
end

-- take returns whether the request may go, the least wait, and whether a
-- Retry-After is the cause.
local function take(request)
  local member = id .. ':' .. request.items
  -- The call may have been overtaken by the report that gave it up.
  if run('ZSCORE', ended, id) then
    return 0, 0, 0
  end
  -- go-redis repeats a call whose reply was lost.
  if run('ZSCORE', sent, member) then
    return 1, 0, 0
  end
  if now < request.askedAt + lease and not run('ZSCORE', seen, member) then
    news.lost = true
    return 0, 0, 0
  end

  for _, gone in ipairs(run('ZRANGEBYSCORE', seen, '-inf', now - lease)) do
    leaveLine(gone)
  end
  keep(seen, now, member, lease)
  keep(line, run('ZSCORE', line, member) or now, member, lease)

  local hold = run('PTTL', told)
  if hold > 0 then
    return 0, hold, 1
  end
  local recent = run('ZREVRANGE', sent, 0, -1, 'WITHSCORES')
  local left = tonumber(run('GET', quota))
  local wait = waitFor(request.items, recent, left)
  if wait <= 0 and isBehindAnother(member, recent, left) then
    return 0, 0, 0
  end
  tellOfOthers(recent)
  if quotaLacks(request.items, left) then
    local life = run('PTTL', quota)
    news.spentQuota = {ends = now + life, left = life, remaining = left}
  end
  if wait > 0 then
    return 0, wait, 0
  end

  leaveLine(member)
  count(member, 0)
  if left then
    run('DECRBY', quota, request.countsItems and request.items or 1)
  end
  if request.serial then
    holdTurn(request.owner, id)
  end
  return 1, 0, 0
end

local function main()
  local clock = run('TIME')
  now = clock[1] * 1000 + math.floor(clock[2] / 1000)
  news.now = now
  -- Nobody waits for this call any more, and what it says is out of date.
  if now > call.expires then
    news.late = true
    return 0, 0, 0
  end

  run('ZREMRANGEBYSCORE', sent, '-inf', now - window)
  run('ZREMRANGEBYSCORE', turn, '-inf', now)
  run('ZREMRANGEBYSCORE', ended, '-inf', now - lease)
  news.lost = keysAreLost()
  takeReports()
  if news.lost then
    return 0, 0, 0
  end
  if action == 'take' then
    return take(call.take)
  end
  tellOfOthers(run('ZREVRANGE', sent, 0, -1, 'WITHSCORES'))
  return 0, 0, 0
end

local ok, granted, wait, byRetryAfter = pcall(main)
if not ok then
  -- Redis's own words come first, since go-redis acts on them.
  return redis.error_reply(refusal or tostring(granted))
end
if call.inspect or news.lost then
  inspect()
end
return {granted, wait, byRetryAfter, cjson.encode(news)}
