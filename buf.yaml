version: v2
modules:
  - path: protos
    lint:
      use: [STANDARD, COMMENTS]
      # Google's API guidelines return the resource itself: a Job, a Compound.
      except: [RPC_REQUEST_RESPONSE_UNIQUE, RPC_RESPONSE_STANDARD_NAME]
    breaking:
      use: [FILE]
  # Google's annotations, which .ci/run copies out of the Google.Api.CommonProtos package.
  - path: .tools/googleapis
