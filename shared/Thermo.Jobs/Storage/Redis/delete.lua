local id = ARGV[1]
local key = prefix .. 'job:' .. id
local state, request, indexes = unpack(redis.call('HMGET', key, 'state', 'request', 'indexes'))
if state then
  leave_state(id, state, indexes)
  for index in string.gmatch(indexes, '%S+') do
    redis.call('ZREM', prefix .. index, id)
  end
  if request ~= '' then
    redis.call('DEL', prefix .. request)
  end
  redis.call('DEL', key)
end
redis.call('ZREM', prefix .. 'due', id)
