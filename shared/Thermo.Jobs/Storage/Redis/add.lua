-- ARGV: the most jobs that may be queued, and then FIELDS values for each job. Everything is checked before anything is written.
-- Returns {'reused', index}, {'full'}, or {'added', then for each job the record that had its request id already, or nil}.
local FIELDS = 9
local count = (#ARGV - 1) / FIELDS

---@param index integer
---@return string ... id, request, hash, state, due, indexes, record, work, result
local function job(index)
  return unpack(ARGV, 2 + (index - 1) * FIELDS, 1 + index * FIELDS)
end

local reply, queued = { 'added' }, 0
for index = 1, count do
  local _, request, hash, state = job(index)
  local earlier = request ~= '' and redis.call('GET', prefix .. request)
  if earlier then
    local known = redis.call('HMGET', prefix .. 'job:' .. earlier, 'hash', 'record')
    if known[1] ~= hash then
      return { 'reused', index - 1 }
    end
    earlier = known[2]
  elseif state == QUEUED then
    queued = queued + 1
  end
  reply[index + 1] = earlier
end
if queued > 0 and redis.call('ZCARD', prefix .. 'queued') + queued > tonumber(ARGV[1]) then
  return { 'full' }
end

-- Out of memory, Redis refuses a script's first write if it adds data, and no later one.
for index = 1, count do
  if not reply[index + 1] then
    local id, request, hash, state, due, indexes, record, work, result = job(index)
    local position = redis.call('INCR', prefix .. 'position')
    redis.call('HSET', prefix .. 'job:' .. id, 'record', record, 'work', work, 'result', result,
      'revision', 0, 'state', state, 'position', position, 'hash', hash, 'request', request, 'indexes', indexes)
    if request ~= '' then
      redis.call('SET', prefix .. request, id)
    end
    for name in string.gmatch(indexes, '%S+') do
      redis.call('ZADD', prefix .. name, position, id)
    end
    enter_state(id, position, state, indexes)
    redis.call('ZADD', prefix .. 'due', due, id)
  end
end
return reply
