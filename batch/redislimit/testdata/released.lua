-- One allowance. Times are milliseconds on Redis's own clock.
local sent = KEYS[1]  -- "id:items" by the time of sending
local line = KEYS[2]  -- "id:items" of waiting requests, by the time they began
local seen = KEYS[3]  -- the same, by the time they last asked
local turn = KEYS[4]  -- "owner:id" by the end of its lease
local told = KEYS[5]  -- exists until a Retry-After has passed
local quota = KEYS[6] -- what the vendor says is left, until its reset

local action, id, owner, lease = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4])
local clock = redis.call('TIME')
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)
local holder = owner .. ':' .. id
local done = {1, 0, 0}

local function keep(key, score, member, life)
  redis.call('ZADD', key, score, member)
  if redis.call('PTTL', key) < life then
    redis.call('PEXPIRE', key, life)
  end
end

local function itemsOf(member)
  return tonumber(string.match(member, ':(%d+)$'))
end

local function leaveLine(member)
  redis.call('ZREM', line, member)
  redis.call('ZREM', seen, member)
end

if action == 'renew' then
  if redis.call('ZSCORE', turn, holder) then
    keep(turn, now + lease, holder, lease)
  end
  return done
end

local items = tonumber(ARGV[5])
local member = id .. ':' .. items

if action == 'finish' then
  local used, took, retryAfter, remaining, reset = ARGV[6], tonumber(ARGV[7]), tonumber(ARGV[8]), tonumber(ARGV[9]), tonumber(ARGV[10])
  leaveLine(member)
  redis.call('ZREM', turn, holder)
  -- The request counts from when it really left, and for what it really held.
  local life = redis.call('PTTL', sent)
  if redis.call('ZREM', sent, member) == 1 and used ~= '0' then
    keep(sent, now - took, id .. ':' .. used, math.max(life, 1))
  end
  if retryAfter > math.max(redis.call('PTTL', told), 0) then
    redis.call('SET', told, 1, 'PX', retryAfter)
  end
  -- Replies can cross, so within one period only a lower count is news.
  if remaining >= 0 and reset > 0 then
    local left = tonumber(redis.call('GET', quota))
    if not left or remaining < left or reset > redis.call('PTTL', quota) + 1000 then
      redis.call('SET', quota, remaining, 'PX', reset)
    end
  end
  return done
end

-- go-redis repeats a call whose reply was lost.
if redis.call('ZSCORE', sent, member) then
  return done
end

local serial, countsItems = ARGV[6] == '1', ARGV[7] == '1'
local rates, longest = {}, 0
for i = 8, #ARGV, 3 do
  table.insert(rates, {count = tonumber(ARGV[i]), window = tonumber(ARGV[i + 1]), items = ARGV[i + 2] == '1'})
  longest = math.max(longest, rates[#rates].window)
end

redis.call('ZREMRANGEBYSCORE', sent, '-inf', now - longest)
redis.call('ZREMRANGEBYSCORE', turn, '-inf', now)
for _, gone in ipairs(redis.call('ZRANGEBYSCORE', seen, '-inf', now - lease)) do
  leaveLine(gone)
end
keep(seen, now, member, lease)
keep(line, redis.call('ZSCORE', line, member) or now, member, lease)

local hold = redis.call('PTTL', told)
if hold > 0 then
  return {0, hold, 1}
end

-- waitFor returns how long it is until the allowance has room for so many items.
local recent = redis.call('ZREVRANGE', sent, 0, -1, 'WITHSCORES')
local left = tonumber(redis.call('GET', quota))
local function waitFor(n)
  local wait = 0
  if left and left < (countsItems and n or 1) then
    wait = redis.call('PTTL', quota)
  end
  for _, rate in ipairs(rates) do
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

local wait = waitFor(items)
if wait > 0 then
  return {0, wait, 0}
end

local held = redis.call('ZRANGE', turn, 0, 0)[1]
if held and string.sub(held, 1, #owner + 1) ~= owner .. ':' then
  return {0, 0, 0}
end

-- The first in line goes first. Another may use what that one cannot, until it
-- has waited for a whole period. One that has stopped asking is passed over.
if not held and (serial or #rates > 0) then
  local waiting = redis.call('ZRANGE', line, 0, -1, 'WITHSCORES')
  for i = 1, #waiting, 2 do
    local other = waiting[i]
    if other == member then
      break
    end
    local alive = now - (redis.call('ZSCORE', seen, other) or 0) < lease / 10
    if alive and (waitFor(itemsOf(other)) <= 0 or now - waiting[i + 1] > longest) then
      return {0, 0, 0}
    end
  end
end

leaveLine(member)
keep(sent, now, member, longest + lease)
if left then
  redis.call('DECRBY', quota, countsItems and items or 1)
end
if serial then
  keep(turn, now + lease, holder, lease)
end
return done
