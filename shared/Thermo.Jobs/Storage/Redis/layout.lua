-- The keys of the Redis store. This text leads each of the other scripts.
--
--   job:ID              hash: record, work and result (protobuf), with revision, state, position, hash, request and indexes
--   request:DIGEST      the id that an owner's request id belongs to
--   index:DIGEST        ids by position, for an owner or for one of its labels; index:DIGEST:STATE holds those in one state
--   queued              the ids of all queued jobs, by position
--   unfinished          the set of the queued and running jobs, by whose size the workers are scaled
--   due                 all ids, by the time in ms at which the sweeper next acts
--   position            the last position given out
--   cache:DIGEST        a result. Only these have a time to live, so a volatile-* policy can evict nothing else.
local prefix = KEYS[1]
local QUEUED, RUNNING = '1', '2'

---@param id string
---@param position string|integer
---@param state string
---@param indexes string the names of its indexes, parted by spaces
local function enter_state(id, position, state, indexes)
  for index in string.gmatch(indexes, '%S+') do
    redis.call('ZADD', prefix .. index .. ':' .. state, position, id)
  end
  if state == QUEUED then
    redis.call('ZADD', prefix .. 'queued', position, id)
  end
  redis.call((state == QUEUED or state == RUNNING) and 'SADD' or 'SREM', prefix .. 'unfinished', id)
end

---@param id string
---@param state string
---@param indexes string
local function leave_state(id, state, indexes)
  for index in string.gmatch(indexes, '%S+') do
    redis.call('ZREM', prefix .. index .. ':' .. state, id)
  end
  redis.call('ZREM', prefix .. 'queued', id)
end
