-- Takes in one process's report on a shared budget, and pays its charge whole or not at all.
--
--   KEYS[1]  a hash of MessagePack fields: state, and member:<id> and open:<id> for each process
--   ARGV     the channel for news, and the report as JSON (Report.java)
--   returns  {state} or, if the charge was refused, {state, milliseconds to wait, kind of limit};
--            {} if the process is unknown and must introduce itself. The state (SharedState.java)
--            is JSON, or just a list of the counts if the process knows the rest
--
-- Times are milliseconds on Redis's clock. A change to a stored field needs a new key prefix.

local ABSENT_AFTER, FORGOTTEN_AFTER = 3, 15 -- heartbeats
local CLOCK_STEP, PHASE_TOLERANCE = 1000, 250

local key, channel, report = KEYS[1], ARGV[1], cjson.decode(ARGV[2])
local profile = report.profile
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local stored = redis.call('HMGET', key, 'state', 'member:' .. report.id)
local state = stored[1] and cmsgpack.unpack(stored[1])
if state and now < state.now - CLOCK_STEP then
  redis.call('DEL', key) -- The clock was set back. The processes restore what they know.
  state = nil
end
if not profile and not (state and stored[2] and state.epoch == report.epoch) then
  return {}
end

-- The others are told at once of any change but spending, and whenever what is left has halved.
local changed, halved = false, false

local function spend(window, cost)
  if window.amount and window.spent < window.amount then
    local _, before = math.frexp(window.amount - window.spent)
    local _, after = math.frexp(math.max(0, window.amount - window.spent - cost))
    halved = halved or after < before
  end
  window.spent = window.spent + cost
end

local function boundaryAfter(instant, length)
  return instant + length - (instant + (state.offset or 0)) % length
end

local function align(window)
  window.endsAt = boundaryAfter(now, window.length)
  window.due = window.endsAt
end

-- Of the entries of this kind, the one whose window is nearest in length.
local function closest(entries, kind, length)
  local best
  for _, entry in pairs(entries) do
    if entry.kind == kind
        and (not best or math.abs(entry.length - length) < math.abs(best.length - length)) then
      best = entry
    end
  end
  return best
end

local function isAbsent(member)
  return now - member.seen > ABSENT_AFTER * member.heartbeat
end

-- The live members. Those that have long been silent are removed, and their limits with them.
local function roster()
  local fields, members = redis.call('HGETALL', key), {}
  for i = 1, #fields, 2 do
    local id = string.match(fields[i], '^member:(.*)')
    if id then
      local member = cmsgpack.unpack(fields[i + 1])
      if now - member.seen > FORGOTTEN_AFTER * member.heartbeat then
        redis.call('HDEL', key, fields[i], 'open:' .. id)
      else
        members[id] = member
      end
    end
  end
  return members
end

-- The venue may count a call that is under way in either window, so it is paid in both.
local function turn(window)
  align(window)
  window.spent, window.restored = 0, 0
  for id, member in pairs(roster()) do
    local open = not isAbsent(member) and redis.call('HGET', key, 'open:' .. id)
    spend(window, open and cmsgpack.unpack(open)[window.kind] or 0)
  end
end

local function turnEndedWindows()
  for id, window in pairs(state.windows) do
    if now >= window.endsAt and window.amount then
      turn(window)
    elseif now >= window.endsAt then
      state.windows[id] = nil
    end
  end
end

-- The venue's clock is Redis's plus an offset, which moves only when most processes say so.
local function agreeOnTime(members)
  local votes = {}
  for _, member in pairs(members) do
    votes[#votes + 1] = member.offset
  end
  if #votes == 0 then
    return
  end
  table.sort(votes)
  local lower, upper = votes[math.ceil(#votes / 2)], votes[math.floor(#votes / 2) + 1]
  local before = state.offset
  state.offset = math.min(math.max(before or lower, lower), upper)
  if state.offset == before then
    return
  end
  for _, window in pairs(state.windows) do
    if before and window.spent > 0 then
      -- Only the phase moves, and a window never ends much earlier than it was due to.
      local earliest = window.due - math.min(PHASE_TOLERANCE, math.floor(window.length / 4))
      window.endsAt = boundaryAfter(earliest, window.length)
    else
      align(window)
    end
  end
  turnEndedWindows()
end

-- The strictest limits win. A provisional one counts only where nobody knows better.
local function agreeOnLimits(members)
  local known, agreed, closing = {}, {}, 0
  for _, member in pairs(members) do
    closing = math.max(closing, member.closing)
    local kinds = {}
    for _, limit in pairs(member.limits) do
      if not limit.provisional and not kinds[limit.kind] then
        kinds[limit.kind], known[limit.kind] = true, (known[limit.kind] or 0) + 1
      end
    end
  end
  changed, state.closing = changed or state.closing ~= closing, closing
  for _, member in pairs(members) do
    for id, limit in pairs(member.limits) do
      if not (limit.provisional and known[limit.kind]) then
        local strictest = agreed[id] or limit
        strictest.differs = strictest.differs or strictest.amount ~= limit.amount
        strictest.amount = math.min(strictest.amount, limit.amount)
        strictest.holders = (strictest.holders or 0) + 1
        agreed[id] = strictest
      end
    end
  end
  for id, limit in pairs(agreed) do
    if not state.windows[id] then
      local like = closest(state.windows, limit.kind, limit.length)
      local spent = like and like.spent or 0
      state.windows[id] = {kind = limit.kind, length = limit.length, spent = spent, restored = 0}
      align(state.windows[id])
    end
  end
  -- A window without a limit counts on until it ends, since a restarted process may bring it back.
  for id, window in pairs(state.windows) do
    local limit = agreed[id] or {}
    local holders = known[limit.kind or '']
    local disputed = holders and (limit.differs or limit.holders < holders) or nil
    changed = changed or window.amount ~= limit.amount or window.disputed ~= disputed
    window.amount, window.disputed = limit.amount, disputed
  end
end

local function countMembers(members)
  local present, listed = 0, 0
  for _, member in pairs(members) do
    present, listed = present + (isAbsent(member) and 0 or 1), listed + 1
  end
  local isOverdue = now - state.epoch > FORGOTTEN_AFTER * profile.heartbeat
  if listed >= state.expected or isOverdue then
    state.expected = 0
  end
  local all = math.max(listed, state.expected)
  changed = changed or state.processes ~= all or state.absent ~= all - present
  state.processes, state.absent = all, all - present
end

local function pause(pauses)
  for scope, millis in pairs(pauses) do
    state.pauses[scope], changed = math.max(state.pauses[scope] or 0, now + millis), true
  end
end

-- Each process has heard some total, and the highest of them is the truest.
local function restore(memory)
  for id, heard in pairs(memory.windows) do
    local window = state.windows[id]
    if window and math.abs(now + heard.left - window.endsAt) < window.length / 2 then
      spend(window, math.max(0, heard.spent - window.restored))
      window.restored = math.max(window.restored, heard.spent)
    end
  end
  pause(memory.pauses)
end

-- A process knows the server that it connected to, but a proxy may since have put another there.
local function runId()
  if not (state and profile.server) or profile.server == state.server then
    return profile.server
  end
  local info = redis.pcall('INFO', 'server')
  return type(info) == 'string' and string.match(info, 'run_id:(%w+)') or profile.server
end

-- An epoch is a time in which nothing was lost. A snapshot or a replica may lack the last writes.
local function beginEpoch(server)
  state = state or {windows = {}, pauses = {}}
  state.epoch, state.server, state.revision, state.changes = now, server, 0, 0
  for _, window in pairs(state.windows) do
    window.restored = window.spent
  end
  state.gatheredAt = now + profile.heartbeat
end

local function refusal(charge)
  local wait, kind
  for scope, endsAt in pairs(state.pauses) do
    if endsAt > now and (scope == 'BAN' or scope == 'ALL' or charge.costs[scope]) then
      wait, kind = 0, '' -- The process reads the pause from the state.
    end
  end
  for _, window in pairs(state.windows) do
    local cost, amount = charge.costs[window.kind], window.amount
    if cost and amount then
      local ceiling, retryAt = amount, nil
      if window.kind ~= 'ORDERS' then
        ceiling = amount - math.ceil(charge.twentiethsToLeave * math.floor((amount + 5) / 10) / 2)
      elseif charge.opens then
        ceiling = amount - state.closing
      end
      local isCancel = charge.twentiethsToLeave == 0
      if not isCancel then -- The absent may be spending their local shares.
        ceiling = ceiling - state.absent * math.floor(ceiling / (2 * state.processes))
      end
      if window.spent > 0 and window.spent + cost > ceiling then
        retryAt = window.endsAt
      elseif not isCancel and state.expected > 0 and now < state.gatheredAt then
        retryAt = state.gatheredAt -- Others have yet to say what was spent.
      end
      if retryAt and retryAt - now > (wait or 0) then
        wait, kind = retryAt - now, window.kind
      end
    end
  end
  return wait, kind
end

local server = profile and runId()
local isNewEpoch = not state or (server and server ~= state.server)
if isNewEpoch then
  beginEpoch(server)
end
turnEndedWindows()

if profile then
  if report.leaves then
    redis.call('HDEL', key, 'member:' .. report.id, 'open:' .. report.id)
  else
    profile.seen = now
    redis.call('HSET', key, 'member:' .. report.id, cmsgpack.pack(profile))
  end
  if isNewEpoch then
    -- Empty news calls on all who listen to report. A refused write would not undo it, so it follows one.
    state.expected = tonumber(redis.pcall('PUBLISH', channel, '')) or 0
  end
  local members = roster()
  agreeOnTime(members)
  agreeOnLimits(members)
  if report.epoch ~= state.epoch then
    restore(report.memory)
    state.expected = math.max(state.expected, report.memory.processes)
  end
  countMembers(members)
end
if report.spent then
  for _, window in pairs(state.windows) do
    local entry = closest(report.spent, window.kind, window.length)
    spend(window, entry and entry.cost or 0)
  end
end
if report.pauses then
  pause(report.pauses)
end

local wait, kind
if report.charge then
  wait, kind = refusal(report.charge)
  if wait then
    for costKind, cost in pairs(report.charge.costs) do
      report.open[costKind] = report.open[costKind] - cost
    end
  else
    for _, window in pairs(state.windows) do
      spend(window, report.charge.costs[window.kind] or 0)
    end
  end
end

for scope, endsAt in pairs(state.pauses) do
  if endsAt <= now then
    state.pauses[scope] = nil
  end
end
state.now, state.revision = now, state.revision + 1
state.changes = state.changes + (changed and 1 or 0)
local packed = cmsgpack.pack(state)
if report.leaves then
  redis.call('HSET', key, 'state', packed)
else
  redis.call('HSET', key, 'state', packed, 'open:' .. report.id, cmsgpack.pack(report.open))
end
if profile or changed then
  local life = FORGOTTEN_AFTER * (profile or cmsgpack.unpack(stored[2])).heartbeat
  local longest = 0
  for _, window in pairs(state.windows) do
    longest = math.max(longest, 2 * window.length)
  end
  for _, endsAt in pairs(state.pauses) do
    longest = math.max(longest, endsAt - now)
  end
  redis.call('PEXPIRE', key, string.format('%.0f', life + longest))
end
if changed or halved then
  redis.pcall('PUBLISH', channel, cjson.encode(state)) -- If forbidden, heartbeats carry the news.
end

local told
if profile or report.changes ~= state.changes then
  told = cjson.encode(state)
else
  told = {now, state.revision}
  for id, window in pairs(state.windows) do
    local n = #told
    told[n + 1], told[n + 2], told[n + 3] = id, window.spent, window.endsAt
  end
end
return {told, wait, kind}
