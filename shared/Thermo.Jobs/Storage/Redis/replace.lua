-- Returns 1 if the stored revision was the one before, and the record is written; otherwise 0.
local id, revision, state, due, record, result = unpack(ARGV)
local key = prefix .. 'job:' .. id
local old_revision, old_state, position, indexes = unpack(redis.call('HMGET', key, 'revision', 'state', 'position', 'indexes'))
if tonumber(old_revision) ~= revision - 1 then
  return 0
end

-- A removal comes first, so that accepted jobs can finish when Redis is out of memory.
leave_state(id, old_state, indexes)
enter_state(id, position, state, indexes)
redis.call('ZADD', prefix .. 'due', due, id)
redis.call('HSET', key, 'record', record, 'revision', revision, 'state', state)
if result ~= '' then
  redis.call('HSET', key, 'result', result)
end
return 1
