# Needs KEDA. The depth is Redis's count of queued and running jobs: the broker's leaves out those that run, and includes copies.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: thermo-worker
spec:
  scaleTargetRef: {name: thermo-worker}
  minReplicaCount: 1
  maxReplicaCount: 20
  # A worker that is scaled away hands its jobs back to start again, so wait for as long as one may run.
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: {stabilizationWindowSeconds: 900}
  triggers:
    - type: redis
      metadata:
        address: redis.thermo.svc:6379
        passwordFromEnv: REDIS_PASSWORD
        listName: thermo:unfinished
        listLength: "2"
