# The secrets thermo-connections and thermo-access are made outside of this folder: see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: thermo
resources:
  - namespace.yaml
  - service.yaml
  - worker.yaml
  - worker-scaling.yaml
  - redis.yaml
  - rabbitmq.yaml
  - network.yaml
configMapGenerator:
  - name: redis
    files: [redis.conf]
images:
  - {name: thermo-service, newTag: 0.1.0}
  - {name: thermo-worker, newTag: 0.1.0}
