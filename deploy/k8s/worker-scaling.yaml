# Needs KEDA. A worker that is scaled away hands its jobs back, and they start again elsewhere.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: thermo-worker
spec:
  scaleTargetRef: {name: thermo-worker}
  minReplicaCount: 1
  maxReplicaCount: 20
  triggers:
    - type: rabbitmq
      metadata:
        hostFromEnv: ConnectionStrings__RabbitMq
        protocol: amqp
        queueName: thermo-jobs
        mode: QueueLength
        value: "20"
